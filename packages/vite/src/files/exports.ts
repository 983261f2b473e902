import { parseSync } from "vite";
import { DATA_OPTIONS } from "../runtime/data-options.js";
import type { Role } from "./names.js";
import type { Mistake } from "./tree.js";

const DATA_EXPORTS: readonly string[] = [...DATA_OPTIONS, "params", "search"];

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

function mistakeIn(names: string[], { kind }: Role): Mistake["code"] | undefined {
  // A guard that is not noticed would leave its page open.
  if (kind === "server") return names.includes("guard") ? "server-guard" : undefined;
  if (kind !== "data") return names.includes("default") ? undefined : "no-default-export";
  const hasLostGuard = !names.includes("guard") && names.some((name) => isSlipFor("guard", name));
  const hasLostLoader = !names.includes("load") && names.includes("loader");
  return hasLostGuard || hasLostLoader || names.includes("default") ? "bad-data-export" : undefined;
}

/** What is wrong with the exports of a route file, if anything is, or else those that mean nothing there. */
export function checkExports(
  file: string,
  code: string,
  role: Role,
): { mistake?: Mistake["code"]; unknown: string[]; isTest?: true } {
  const names = exportsOf(file, code);
  // A page may have such a name, as `openapi.spec.tsx`, but a test exports no component.
  if (role.kind === "page" && /\.spec(-d)?(\.|$)/.test(role.name) && !names?.includes("default"))
    return { unknown: [], isTest: true };
  const mistake = names && mistakeIn(names, role);
  const isData = names && !mistake && role.kind === "data";
  return { mistake, unknown: isData ? names.filter((name) => !DATA_EXPORTS.includes(name)) : [] };
}
