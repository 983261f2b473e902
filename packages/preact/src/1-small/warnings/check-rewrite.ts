import type { Host, Rewrite } from "@wayside/core/internal/small";
import { warn } from "../../diagnostics.js";

/** The rewrite that each provider's router was made with, and whether it has been warned of. */
const firsts = /* @__PURE__ */ new WeakMap<object, { rewrite?: Rewrite; isSaid?: true }>();

/** As much as can be known of what a rewrite does. It is the same for one that a render has only made again. */
function describe(rewrite: (Rewrite & { pairs?: unknown }) | undefined): string {
  return JSON.stringify([rewrite?.pairs, `${rewrite?.read} ${rewrite?.write}`, rewrite?.write("/")]);
}

/** Warns once if a provider is given a rewrite other than its router's. Only development builds call it. */
export function checkRewrite(host: Host, rewrite: Rewrite | undefined): void {
  const first = firsts.get(host) ?? { rewrite };
  firsts.set(host, first);
  if (first.isSaid || first.rewrite === rewrite || describe(first.rewrite) === describe(rewrite)) return;
  first.isSaid = true;
  warn("changed-rewrite", undefined);
}
