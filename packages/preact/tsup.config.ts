import type { Options } from "tsup";
import { library, standalone } from "../tooling/library.ts";

/** Leaves the standalone file importing only what an app's import map has already. */
const fewImports: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "few-imports",
  setup(build) {
    build.onResolve({ filter: /^@preact\/signals-core$/ }, () => ({
      path: "@preact/signals",
      external: true,
    }));
    build.onResolve({ filter: /^preact\/jsx-runtime$/ }, ({ path }) => ({ path, namespace: "jsx" }));
    build.onLoad({ filter: /./, namespace: "jsx" }, () => ({
      contents: `
        import { h } from "preact";
        export { Fragment } from "preact";
        export const jsx = (type, props, key) => h(type, key === undefined ? props : { ...props, key });
        export const jsxs = jsx;`,
    }));
  },
};

export default [
  library(),
  { ...standalone(), noExternal: [/^@wayside\//, "preact/jsx-runtime"], esbuildPlugins: [fewImports] },
];
