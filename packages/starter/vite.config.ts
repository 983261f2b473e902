import { fileURLToPath } from "node:url";
import preact from "@preact/preset-vite";
import { wayside } from "@wayside/vite";
import { defineConfig } from "vitest/config";

export default defineConfig({
  plugins: [
    preact({
      prerender: {
        enabled: true,
        renderTarget: "#app",
        prerenderScript: fileURLToPath(new URL("src/prerender.tsx", import.meta.url)),
        // Static hosts answer with this for a path that has no file.
        additionalPrerenderRoutes: ["/404.html"],
      },
    }),
    wayside(),
  ],
  test: { environment: "happy-dom" },
});
