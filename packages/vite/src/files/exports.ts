import { parseSync } from "vite";
import type { Role } from "./names.js";
import type { Mistake } from "./tree.js";

/** The names that a module exports, or `undefined` if it has a syntax error, which Vite reports better. */
function exportsOf(file: string, code: string): string[] | undefined {
  const { module, errors } = parseSync(file, code, { lang: /\.m?ts$/.test(file) ? "ts" : "tsx" });
  if (errors.length) return;
  return module.staticExports
    .flatMap(({ entries }) => entries)
    .flatMap(({ isType, exportName }) =>
      isType ? [] : (exportName.name ?? (exportName.kind === "Default" ? "default" : [])),
    );
}

const letters = (name: string): string => [...name.toLowerCase()].sort().join("");

/** Whether `name` is `option` with its letters in another order or case, or with one more or less. */
function isSlipFor(option: string, name: string): boolean {
  const [short = "", long = ""] = [option, name].map(letters).sort((a, b) => a.length - b.length);
  return (
    short === long || [...long].some((_, index) => long.slice(0, index) + long.slice(index + 1) === short)
  );
}

/** What is wrong with the exports of a route file, if anything is. */
export function checkExports(file: string, code: string, { kind }: Role): Mistake["code"] | undefined {
  const names = exportsOf(file, code);
  if (!names) return;
  if (kind !== "data") return names.includes("default") ? undefined : "no-default-export";
  // A `.data` file may export helpers too, but a guard that is not noticed would leave its page open.
  const hasLostGuard = !names.includes("guard") && names.some((name) => isSlipFor("guard", name));
  const hasLostLoader = !names.includes("load") && names.includes("loader");
  return hasLostGuard || hasLostLoader || names.includes("default") ? "bad-data-export" : undefined;
}
