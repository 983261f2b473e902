import { readFileSync } from "node:fs";
import remapping from "@jridgewell/remapping";
import { minify } from "terser";
import type { Options } from "tsup";
import { toArrows } from "./arrows.ts";

/**
 * A bundler may not shorten a property's name, since it cannot know who else uses it. Those in mangle.json are
 * Wayside's own. A short name is never changed or used again, as copies on one window share their session.
 */
export const shortenNames: Options["esbuildOptions"] = (options) => {
  const names: Record<string, string> = JSON.parse(readFileSync("../tooling/mangle.json", "utf8"));
  options.mangleProps = new RegExp(`^(${Object.keys(names).join("|")})$`);
  options.mangleCache = names;
};

/** The tsup options that compress a module further than an app's bundler would. It keeps its lines and variables. */
export function compressed(): Options {
  async function renderChunk(code: string, chunk: { map?: unknown }): Promise<{ code: string; map: string }> {
    const result = await minify(code, {
      module: true,
      ecma: 2020,
      mangle: false,
      // What is turned off here gzips worse, apart from `pure_getters`: reading a signal has an effect.
      compress: {
        passes: 3,
        unsafe_arrows: true,
        inline: false,
        reduce_funcs: false,
        join_vars: false,
        comparisons: false,
        booleans: false,
        pure_getters: false,
      },
      format: { beautify: true, indent_level: 2, preserve_annotations: true, comments: /ignore/i },
      sourceMap: true,
    });
    const arrows = toArrows(result.code as string);
    // tsup's own joining of source maps keeps places that lead to no source, under an absolute path.
    const maps = [arrows.map, result.map, chunk.map] as string[];
    return { code: arrows.code, map: `${remapping(maps, () => null)}` };
  }
  return {
    esbuildOptions: shortenNames,
    plugins: [{ name: "compress", renderChunk }],
  };
}
