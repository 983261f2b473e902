import { wayside } from "@wayside/vite";

export default { plugins: [wayside()] };
