import type { Options } from "tsup";
import { library } from "../tooling/library.ts";

/** One file with everything in it, for a `<script type="module">`. */
const standalone: Options = {
  entry: { standalone: "src/index.ts" },
  format: "esm",
  platform: "browser",
  target: "es2022",
  noExternal: [/./],
  env: { NODE_ENV: "production" },
  minify: true,
  sourcemap: true,
  silent: true,
};

// The two builds run at once, so the first must not clear away the second's files.
export default [{ ...library(), clean: ["!standalone.*"] }, standalone];
