import { existsSync, readFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { splitUrl } from "@wayside/core/internal";
import type { Plugin } from "vite";
import { toFileName } from "./prerender-plugin.js";

/** Has `vite preview` answer as static hosts do, where by itself it would give the home page's HTML. */
export function previewPlugin(): Plugin {
  return {
    name: "wayside:preview",
    configurePreviewServer:
      ({ config, middlewares }) =>
      () => {
        const folder = resolve(config.root, (config.environments.client ?? config).build.outDir);
        middlewares.use((request, response, next) => {
          const name = toFileName(splitUrl(request.originalUrl ?? "").path.slice(config.base.length));
          const hasFallenBack = request.url === "/index.html" && name !== "index.html";
          const own = join(folder, name, "index.html");
          const file =
            hasFallenBack &&
            [own, join(folder, "404.html")].find((each) => each.startsWith(folder + sep) && existsSync(each));
          if (!file) return next();
          response.writeHead(file === own ? 200 : 404, {
            ...config.preview.headers,
            "content-type": "text/html",
          });
          response.end(readFileSync(file));
        });
      },
  };
}
