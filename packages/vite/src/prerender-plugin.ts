import { decodePath } from "@wayside/core";
import type { Plugin, ResolvedConfig } from "vite";

/** Whether the `prerender` option of `@preact/preset-vite` is on. */
export function isPrerendering({ plugins }: ResolvedConfig): boolean {
  return plugins.some(({ name }) => name === "vite-prerender-plugin");
}

/** The file for an encoded path. It stays encoded if decoding would move it to another folder. */
export function toFileName(name: string): string {
  const segments = decodePath(name);
  return segments.some((text) => /[/\\\0]|^\.\.?$/.test(text)) ? name : segments.join("/");
}

/** Mends two faults in the preset's prerendering, which any app with lazy pages or non-ASCII paths meets. */
export function prerenderPlugin(): Plugin {
  return {
    name: "wayside:prerender",
    apply: "build",
    applyToEnvironment: (environment) =>
      environment.name === "client" && isPrerendering(environment.getTopLevelConfig()),

    // The preset runs chunks while they still hold Vite's placeholders for each `import()`. It defines the
    // one that Vite used up to 8.3, but from 8.4 their names end in a hash.
    renderChunk(code): void {
      for (const [name] of code.matchAll(/__VITE_PRELOAD__\w+/g)) Reflect.set(globalThis, name, []);
    },

    // It names the folder of `/café` as `caf%C3%A9`, where no host will look for it.
    generateBundle: {
      order: "post",
      handler(_options, bundle): void {
        for (const [name, file] of Object.entries(bundle)) {
          const fileName = toFileName(name);
          if (file.type !== "asset" || !name.endsWith(".html") || name === fileName) continue;
          delete bundle[name];
          this.emitFile({ type: "asset", fileName, source: file.source });
        }
      },
    },
  };
}
