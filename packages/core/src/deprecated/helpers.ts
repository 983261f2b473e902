// The helpers that were released for adapters. A mark on a re-export would not reach the declarations.

import { comparablePath as comparablePathNow } from "../0-routes/paths.js";
import { validateSync as validateSyncNow } from "../0-routes/standard-schema.js";
import { followRedirect as followRedirectNow } from "../1-small/routers/follow-redirect.js";
import type { LinkActivity as LinkActivityNow } from "../1-small/routers/link-targets.js";
import {
  isScriptUrl as isScriptUrlNow,
  linkActivity as linkActivityNow,
  resolveRelative as resolveRelativeNow,
} from "../1-small/routers/link-targets.js";
import type { ClaimOptions as ClaimOptionsNow } from "../1-small/routers/links.js";
import { claimClick as claimClickNow, linkAddress as linkAddressNow } from "../1-small/routers/links.js";
import { isSameEntry as isSameEntryNow } from "../1-small/views/match.js";
import { deepEqual as deepEqualNow } from "../deep-equal.js";
import { shallowEqual as shallowEqualNow } from "../shallow-equal.js";

/** @deprecated Part of the adapter API, which new code should not need. */
export const deepEqual: typeof deepEqualNow = deepEqualNow;

/** @deprecated Part of the adapter API, which new code should not need. */
export const shallowEqual: typeof shallowEqualNow = shallowEqualNow;

/** @deprecated Part of the adapter API, which new code should not need. */
export const comparablePath: typeof comparablePathNow = comparablePathNow;

/** @deprecated Part of the adapter API, which new code should not need. */
export const validateSync: typeof validateSyncNow = validateSyncNow;

/** @deprecated Part of the adapter API, which new code should not need. */
export const followRedirect: typeof followRedirectNow = followRedirectNow;

/** @deprecated Part of the adapter API, which new code should not need. */
export const claimClick: typeof claimClickNow = claimClickNow;

/** @deprecated Part of the adapter API, which new code should not need. */
export const linkAddress: typeof linkAddressNow = linkAddressNow;

/** @deprecated Part of the adapter API, which new code should not need. */
export const isScriptUrl: typeof isScriptUrlNow = isScriptUrlNow;

/** @deprecated Part of the adapter API, which new code should not need. */
export const linkActivity: typeof linkActivityNow = linkActivityNow;

/** @deprecated Part of the adapter API, which new code should not need. */
export const resolveRelative: typeof resolveRelativeNow = resolveRelativeNow;

/** @deprecated Part of the adapter API, which new code should not need. */
export const isSameEntry: typeof isSameEntryNow = isSameEntryNow;

/** @deprecated Part of the adapter API, which new code should not need. */
export type ClaimOptions = ClaimOptionsNow;

/** @deprecated Part of the adapter API, which new code should not need. */
export type LinkActivity = LinkActivityNow;
