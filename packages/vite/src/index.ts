import type { Plugin } from "vite";
import { assetsPlugin } from "./assets/assets-plugin.js";
import { prerenderPlugin } from "./prerender-plugin.js";
import { previewPlugin } from "./preview-plugin.js";
import { routesPlugin } from "./routes-plugin.js";
import { runtimePlugin } from "./runtime-plugin.js";
import { serverPlugins } from "./server/index.js";
import { serverOnlyPlugins } from "./server-only/server-only-plugin.js";

/** Options for `wayside`. */
export interface WaysideOptions {
  /**
   * The folders of route files, from Vite's root. Each name becomes the module `virtual:wayside/NAME`.
   * Unless given, `{ routes: "src/routes" }`.
   */
  folders?: Record<string, string>;
  /**
   * The server's entry, from Vite's root, whose default export has a `fetch` method. `vite` and `vite preview`
   * then have it answer requests, and `vite build` makes both `dist/client` and `dist/server`.
   */
  server?: string;
}

/** Makes tables from folders of files, and has server-rendered pages link their lazy code and styles. */
export function wayside({ folders, server }: WaysideOptions = {}): Plugin[] {
  return [
    routesPlugin(folders, !!server),
    ...serverOnlyPlugins(),
    runtimePlugin(),
    assetsPlugin(),
    prerenderPlugin(),
    ...(server ? serverPlugins(server) : [previewPlugin()]),
  ];
}

export default wayside;
