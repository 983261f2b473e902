import { cpSync } from "node:fs";
import { getRequestListener } from "@hono/node-server";
import preact from "@preact/preset-vite";
import { wayside } from "@wayside/vite";
import { defineConfig, type Plugin, type UserConfig } from "vite";
import { createApiHandler } from "./server/api/index.ts";

const developmentApi: Plugin = {
  name: "development-api",
  configureServer(server): void {
    const api = getRequestListener(createApiHandler());
    server.middlewares.use((request, response, next) =>
      request.url?.startsWith("/api/") ? api(request, response) : next(),
    );
  },
};

const landingPage: Plugin = {
  name: "landing-page",
  writeBundle: () => cpSync("landing", "dist/subdirectory", { recursive: true }),
};

/** What `--mode` changes. With none, the app uses the History API at the site's root. */
const modes: Record<string, UserConfig> = {
  hash: { base: "./", build: { outDir: "dist/hash" } },
  subdirectory: { base: "/app/", build: { outDir: "dist/subdirectory/app" }, plugins: [landingPage] },
  ssr: {
    plugins: [wayside({ server: "server/rendered.tsx" })],
    // Beside that entry goes what `npm run serve` runs, in any mode.
    environments: {
      ssr: { build: { rolldownOptions: { input: { main: "server/main.ts", site: "server/site.ts" } } } },
    },
  },
};

export default defineConfig(({ mode }) => {
  const { plugins = [], ...config } = modes[mode] ?? { build: { outDir: "dist/history" } };
  return {
    ...config,
    plugins: [preact({ reactAliasesEnabled: false }), mode !== "ssr" && developmentApi, ...plugins],
    server: { host: "127.0.0.1" },
  };
});
