import preact from "@preact/preset-vite";
import { wayside } from "@wayside/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [preact({ prerender: { enabled: true, renderTarget: "#app" } }), wayside()],
});
