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
  server: {
    publicDir: false,
    build: {
      outDir: "dist/server",
      ssr: true,
      rolldownOptions: { input: ["server/main.ts", "server/site.ts"] },
    },
  },
};

export default defineConfig(({ mode }) => {
  const { plugins = [], ...config } = modes[mode] ?? { build: { outDir: "dist/history" } };
  return {
    ...config,
    // The tables are hand-written. The plugin has server-rendered pages link their lazy code.
    plugins: [preact({ reactAliasesEnabled: false }), wayside(), developmentApi, ...plugins],
    server: { host: "127.0.0.1" },
  };
});
