import type { Plugin } from "vite";
import { assetsPlugin } from "./assets/assets-plugin.js";
import { prerenderPlugin } from "./prerender-plugin.js";
import { previewPlugin } from "./preview-plugin.js";
import { routesPlugin } from "./routes-plugin.js";
import { runtimePlugin } from "./runtime-plugin.js";
import { serverOnlyPlugins } from "./server-only/server-only-plugin.js";

/** Options for `wayside`. */
export interface WaysideOptions {
  /**
   * The folders of route files, from Vite's root. Each name becomes the module `virtual:wayside/NAME`.
   * Unless given, `{ routes: "src/routes" }`.
   */
  folders?: Record<string, string>;
}

/** Makes tables from folders of files, and has server-rendered pages link their lazy code and styles. */
export function wayside({ folders }: WaysideOptions = {}): Plugin[] {
  return [
    routesPlugin(folders),
    ...serverOnlyPlugins(),
    runtimePlugin(),
    assetsPlugin(),
    prerenderPlugin(),
    previewPlugin(),
  ];
}

export default wayside;
