import { isSameText } from "../deep-equal.js";
import { warn } from "../diagnostics.js";
import type { Match } from "./outlet/types.js";
import type { Page } from "./page-types.js";

/** Whether `page` may be `last` written again by a render since `lastMatch` was made. */
export function isRewritten(page: Page, match: Match, last: Page, lastMatch: Match): boolean {
  return (
    !!match.isInline &&
    page.madeAt > (lastMatch.madeAt as number) &&
    page.component === last.component &&
    isSameText(page.load, last.load) &&
    isSameText(page.code?.importer, last.code?.importer)
  );
}

/** Whether the view of `match`, or one around it, says what its table depends on. */
export function hasInputs({ outlet, parent }: Match): boolean {
  return !!outlet?.request?.inputs || (!!parent && hasInputs(parent));
}

const warned = /* @__PURE__ */ new WeakSet<object>();

/** Warns once for each view. Call this only behind a check for development. */
export function warnOfRewrite(match: Match): void {
  const { outlet = match, host, entry } = match;
  if (host.inPasses || hasInputs(match) || warned.has(outlet)) return;
  warned.add(outlet);
  warn("recreated-loader", entry?.route.source);
}
