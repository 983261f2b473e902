import preact from "@preact/preset-vite";
import { wayside } from "@wayside/vite";

export default { plugins: [preact(), wayside({ server: "src/server.tsx" })] };
