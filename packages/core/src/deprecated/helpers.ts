// The helpers that were released for adapters. A mark on a re-export would not reach the declarations.
import { deepEqual as deepEqualNow } from "../deep-equal.js";
import { comparablePath as comparablePathNow } from "../paths/paths.js";
import { followRedirect as followRedirectNow } from "../routers/follow-redirect.js";
import type { LinkActivity as LinkActivityNow } from "../routers/link-targets.js";
import {
  isScriptUrl as isScriptUrlNow,
  linkActivity as linkActivityNow,
  resolveRelative as resolveRelativeNow,
} from "../routers/link-targets.js";
import type { ClaimOptions as ClaimOptionsNow } from "../routers/links.js";
import { claimClick as claimClickNow, linkAddress as linkAddressNow } from "../routers/links.js";
import { validateSync as validateSyncNow } from "../routes/standard-schema.js";
import { shallowEqual as shallowEqualNow } from "../shallow-equal.js";
import { isSameEntry as isSameEntryNow } from "../views/match.js";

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
