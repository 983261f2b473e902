import { shortenNames } from "../tooling/compress.ts";
import { library } from "../tooling/library.ts";

const { entry, ...options } = library();

// Only the runtime sees the router's own objects. The plugin's are Vite's, whose names must stay.
export default [
  { ...options, entry: [...(entry as string[]), "!src/runtime"], clean: ["!runtime/*.js*"] },
  {
    ...options,
    entry: ["src/runtime/*.ts"],
    outDir: "dist/runtime",
    dts: false,
    clean: false,
    esbuildOptions: shortenNames,
  },
];
