// What Wayside's own packages share. It is not offered to apps, and may change in any release.

export { InheritingRoute } from "../0-routes/inheriting-route.js";
export { matchEntry } from "../0-routes/match-entry.js";
export { matchSegments } from "../0-routes/match-segments.js";
export { comparablePath, decodeSegment, splitUrl } from "../0-routes/paths.js";
export type { FormatArgs } from "../0-routes/pattern-types.js";
export { type SchemaResult, tryValidate } from "../0-routes/standard-schema.js";
export { importChunk } from "../1-small/lazy/import-chunk.js";
export { resolveCode } from "../1-small/lazy/lazy.js";
export { followRedirect, redirectSource } from "../1-small/routers/follow-redirect.js";
export { isMatch } from "../1-small/routers/is-match.js";
export {
  agreesWith,
  isScriptUrl,
  type LinkActivity,
  linkActivity,
  resolveRelative,
} from "../1-small/routers/link-targets.js";
export { claimClick, linkAddress, opensHere } from "../1-small/routers/links.js";
export { wasAnimated } from "../1-small/routers/session.js";
export {
  createMatch,
  entryBelow,
  isSameEntry,
  isWrittenAgain,
  rootContext,
  rootMatch,
  withoutEntry,
} from "../1-small/views/match.js";
export { isBusy, isFinal } from "../1-small/views/results.js";
export type { Host, Match, Outlet, Result } from "../1-small/views/types.js";
export { createWaiting } from "../1-small/views/waiting.js";
export { admitMeanwhile } from "../3-pages/admit-meanwhile.js";
export { asPage } from "../3-pages/as-page.js";
export type { Call, CallHost } from "../3-pages/call-types.js";
export { Interruption } from "../3-pages/interruptions.js";
export { createOutlet } from "../3-pages/outlet/outlet.js";
export { viewsOf } from "../3-pages/outlet/screen.js";
export { outletsAround, outletsOf, setContext } from "../3-pages/outlet/tree.js";
export { paramsFor } from "../3-pages/page-args.js";
export { dataSignal, matchWith } from "../3-pages/page-data.js";
export type { Page } from "../3-pages/page-types.js";
export { callsOf } from "../3-pages/pool.js";
export { readsHold } from "../3-pages/reads.js";
export { isRedirectingOut, leaveFor } from "../3-pages/redirect-external.js";
export { restoreReads, type SavedReads, saveReads } from "../3-pages/saved-reads.js";
export { deepEqual, deepEqualBy, isSameText } from "../deep-equal.js";
export { createFail, createWarn, type Fail, type Warn } from "../errors.js";
export { shallowEqual } from "../shallow-equal.js";
