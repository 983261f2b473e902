import { decodePath } from "@wayside/core";
import type { Plugin, ResolvedConfig, Rolldown } from "vite";
import { warnOfMissingPages } from "./missing-pages.js";
import { keepTitle, settleHead } from "./prerendered-head.js";
import { keepRoot, settleRoot } from "./prerendered-root.js";

/** The value of an attribute that starts with `./`, and what follows that. */
const RELATIVE_URL = /(?<= (?:href|src)=")\.\/([^"]+)/g;

/** Whether the `prerender` option of `@preact/preset-vite` is on. */
export function isPrerendering({ plugins }: ResolvedConfig): boolean {
  return plugins.some(({ name }) => name === "vite-prerender-plugin");
}

/** The file for an encoded path. It stays encoded if decoding would move it to another folder. */
export function toFileName(name: string): string {
  const segments = decodePath(name);
  return segments.some((text) => /[/\\\0]|^\.\.?$/.test(text)) ? name : segments.join("/");
}

/** With a relative base every page names the bundle's files as `./…`, which is right only at the top. */
function relocate(html: string, fileName: string, bundle: Rolldown.OutputBundle): string {
  if (/<base\s[^>]*\bhref\b/i.test(html)) return html;
  const up = "../".repeat(fileName.split("/").length - 1) || "./";
  return html.replace(RELATIVE_URL, (url, name: string) => {
    const file = toFileName(name);
    return Object.hasOwn(bundle, file) && !file.endsWith(".html") ? up + name : url;
  });
}

/** Mends faults in the preset's prerendering, which an app with lazy pages, a Head, non-ASCII paths or a relative base meets. */
export function prerenderPlugin(): Plugin {
  let isOn = false;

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

    configResolved(config): void {
      isOn = isPrerendering(config);
    },

    transformIndexHtml: { order: "post", handler: (html) => (isOn ? keepRoot(keepTitle(html)) : html) },

    generateBundle: {
      order: "post",
      handler(_options, bundle): void {
        const pages = new Map<string, string>();
        for (const [name, file] of Object.entries(bundle)) {
          if (file.type !== "asset" || !name.endsWith(".html")) continue;
          if (typeof file.source === "string") {
            const html = settleRoot(settleHead(file.source));
            pages.set(toFileName(name), html);
            file.source = this.environment.config.base === "./" ? relocate(html, name, bundle) : html;
          }
          // It names the folder of `/café` as `caf%C3%A9`, where no host will look for it.
          const fileName = toFileName(name);
          if (name === fileName) continue;
          delete bundle[name];
          this.emitFile({ type: "asset", fileName, source: file.source });
        }
        warnOfMissingPages(pages);
      },
    },
  };
}
