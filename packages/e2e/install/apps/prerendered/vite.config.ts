import preact from "@preact/preset-vite";
import { defineConfig, type Plugin } from "vite";

// The preset runs chunks while they still hold Vite's placeholders for each `import()`. It defines the
// one that Vite used up to 8.3, but from 8.4 their names end in a hash.
const definePlaceholders: Plugin = {
  name: "define-preload-placeholders",
  renderChunk(code) {
    for (const [name] of code.matchAll(/__VITE_PRELOAD__\w+/g)) Reflect.set(globalThis, name, []);
  },
};

// The preset names the folder of `/café` as `caf%C3%A9`, where no host will look for it.
const decodeFileNames: Plugin = {
  name: "decode-file-names",
  generateBundle: {
    order: "post",
    handler(_options, bundle) {
      for (const [name, file] of Object.entries(bundle)) {
        if (file.type !== "asset" || !name.endsWith(".html") || name === decodeURI(name)) continue;
        delete bundle[name];
        this.emitFile({ type: "asset", fileName: decodeURI(name), source: file.source });
      }
    },
  },
};

export default defineConfig({
  plugins: [
    preact({ prerender: { enabled: true, renderTarget: "#app" } }),
    definePlaceholders,
    decodeFileNames,
  ],
});
