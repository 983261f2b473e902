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

export default defineConfig({
  plugins: [preact({ prerender: { enabled: true, renderTarget: "#app" } }), definePlaceholders],
});
