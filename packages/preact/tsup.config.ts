import { readFileSync } from "node:fs";
import type { Options } from "tsup";
import { compressed } from "../tooling/compress.ts";
import { library, standalone } from "../tooling/library.ts";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** Compiles JSX to calls of `h`, so that an app without Preact's JSX runtime does not get it from here. */
const plainJsx: Plugin = {
  name: "plain-jsx",
  setup(build) {
    // On the file's first line, which keeps the lines of the source map right.
    const preamble =
      "/** @jsxRuntime classic @jsx createElement @jsxFrag Group */" +
      'import { h as createElement, Fragment as Group } from "preact";';
    build.onLoad({ filter: /\.tsx$/ }, ({ path }) => ({
      contents: preamble + readFileSync(path, "utf8"),
      loader: "tsx",
    }));
  },
};

/** Leaves the standalone file importing only what an app's import map has already. */
const fewImports: Plugin = {
  name: "few-imports",
  setup(build) {
    build.onResolve({ filter: /^@preact\/signals-core$/ }, () => ({
      path: "@preact/signals",
      external: true,
    }));
  },
};

export default [
  { ...library(), ...compressed(), esbuildPlugins: [plainJsx] },
  { ...standalone(), noExternal: [/^@wayside\//], esbuildPlugins: [plainJsx, fewImports] },
];
