// What Wayside's own packages share. It is not offered to apps, and may change in any release.
// biome-ignore-all assist/source/organizeImports: a bundle has the modules in this order, and gzips best in this one

export { dataSignal, matchWith } from "../3-pages/page-data.js";
export { signalOf } from "../2-reactive/signal-of.js";
export { grow } from "../2-reactive/grow.js";
export { outletsOf, viewsAround } from "../3-pages/outlet/tree.js";
export { restoreReads, type SavedReads, saveReads } from "../3-pages/saved-reads.js";
export { openVisit } from "../3-pages/visits/open-visit.js";
export { asPage } from "../3-pages/as-page.js";
export { paramsFor } from "../3-pages/page-args.js";
export { createOutlet } from "../3-pages/outlet/outlet.js";
export { isRewrittenMatch } from "../3-pages/outlet/rewritten.js";
export { pageViews } from "../3-pages/outlet/screen.js";
export { callsOf, discard, isInUse } from "../3-pages/pool.js";
export { readsHold, withoutData } from "../3-pages/reads.js";
export { isRedirectingOut, leaveFor } from "../3-pages/redirect-external.js";
export * from "./small/index.js";
export {
  type HeadNode,
  isWritten,
  readAttributes,
  readHead,
  rewriteNodes,
  writeHead,
} from "../template-head.js";
export { ROOT_COMMENT, readRoot, replaceRoot, writeRoot } from "../template-root.js";
export { admitMeanwhile } from "../3-pages/admit-meanwhile.js";
export { Interruption } from "../3-pages/interruptions.js";

export type { Call, CallHost } from "../3-pages/call-types.js";
export type { Host, Match, Outlet, View } from "../3-pages/outlet/types.js";
export type { Page } from "../3-pages/page-types.js";
