import type { Plugin } from "vite";
import { buildPlugin } from "./build-plugin.js";
import { firstStylesPlugin } from "./first-styles-plugin.js";
import { servePlugin } from "./serve-plugin.js";
import { templatePlugin } from "./template-plugin.js";

/** Develops, builds and previews an app whose server is the module `entry`. */
export function serverPlugins(entry: string): Plugin[] {
  return [buildPlugin(entry), templatePlugin(), servePlugin(entry), firstStylesPlugin()];
}
