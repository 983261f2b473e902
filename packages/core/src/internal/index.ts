// What Wayside's own packages share. It is not offered to apps, and may change in any release.
export { deepEqual, deepEqualBy, isSameText } from "../deep-equal.js";
export { createFail, createWarn, type Fail, type Warn } from "../errors.js";
export { importChunk } from "../import-chunk.js";
export { admitMeanwhile } from "../pages/admit-meanwhile.js";
export { asPage } from "../pages/as-page.js";
export type { Call, CallHost } from "../pages/call-types.js";
export { Interruption } from "../pages/interruptions.js";
export { resolveCode } from "../pages/lazy.js";
export { paramsFor } from "../pages/page-args.js";
export { dataSignal, matchWith } from "../pages/page-data.js";
export type { Page } from "../pages/page-types.js";
export { callsOf } from "../pages/pool.js";
export { readsHold } from "../pages/reads.js";
export { isRedirectingOut, leaveFor } from "../pages/redirect-external.js";
export { restoreReads, type SavedReads, saveReads } from "../pages/saved-reads.js";
export { comparablePath, decodeSegment, splitUrl } from "../paths/paths.js";
export { followRedirect, redirectSource } from "../routers/follow-redirect.js";
export { isMatch } from "../routers/is-match.js";
export {
  agreesWith,
  isScriptUrl,
  type LinkActivity,
  linkActivity,
  resolveRelative,
} from "../routers/link-targets.js";
export { claimClick, linkAddress, opensHere } from "../routers/links.js";
export { wasAnimated } from "../routers/session.js";
export { InheritingRoute } from "../routes/inheriting-route.js";
export { matchEntry } from "../routes/match-entry.js";
export { matchSegments } from "../routes/match-segments.js";
export type { FormatArgs } from "../routes/pattern-types.js";
export { type SchemaResult, tryValidate } from "../routes/standard-schema.js";
export { shallowEqual } from "../shallow-equal.js";
export {
  createMatch,
  entryBelow,
  isSameEntry,
  isWrittenAgain,
  rootContext,
  rootMatch,
  withoutEntry,
} from "../views/match.js";
export { createOutlet } from "../views/outlet.js";
export { isBusy, isFinal } from "../views/results.js";
export { viewsOf } from "../views/screen.js";
export { outletsAround, outletsOf, setContext } from "../views/tree.js";
export type { Host, Match, Outlet, Result } from "../views/types.js";
export { createWaiting } from "../views/waiting.js";
