// Floors 0 and 1, for Wayside's own packages. Nothing here imports signals. It is not offered to apps.
// biome-ignore-all assist/source/organizeImports: a bundle has the modules in this order, and gzips best in this one

export { matchEntry } from "../../0-routes/match-entry.js";
export { StaticRoute } from "../../0-routes/static-route.js";
export { comparablePath, decodePath, decodeSegment, isDirectory, splitUrl } from "../../0-routes/paths.js";
export { setContext } from "../../1-small/views/context.js";
export { PatternRoute } from "../../0-routes/pattern-route.js";
export { followRedirect, redirectSource } from "../../1-small/routers/follow-redirect.js";
export {
  type SchemaOutput,
  type SchemaResult,
  type StandardSchema,
  tryValidate,
} from "../../0-routes/standard-schema.js";
export { deriveRoutedContext, type RoutedContext } from "../../0-routes/routed.js";
export { RegExpRoute } from "../../0-routes/regexp-route.js";
export { matchSegments } from "../../0-routes/match-segments.js";
export { isMatch } from "../../1-small/routers/is-match.js";
export { changeSearch, formatSearch, type SearchValue } from "../../0-routes/format-search.js";
export { createMemoryRouter, type MemoryRouterOptions } from "../../1-small/routers/memory-router.js";
export { hashRouter } from "../../1-small/routers/hash-router.js";
export { type Code, type Importer, lazy, resolveCode } from "../../1-small/lazy/lazy.js";
export { createStore, type Readable, type Store } from "../../1-small/store.js";
export {
  createMatch,
  entryBelow,
  isSameEntry,
  rootContext,
  rootMatch,
  withoutEntry,
} from "../../1-small/views/match.js";
export { viewsOf } from "../../1-small/views/registry.js";
export { isBusy, isFinal } from "../../1-small/views/results.js";
export { importChunk } from "../../1-small/lazy/import-chunk.js";
export { createWaiting } from "../../1-small/views/waiting.js";
export { deepEqual, deepEqualBy, isSameText } from "../../deep-equal.js";
export { createWarn, type Fail, type Warn, WaysideError } from "../../errors.js";
export { perObject } from "../../per-object.js";
export { claimClick, linkAddress, opensHere } from "../../1-small/routers/links.js";
export {
  type Attribute,
  createTag,
  ownAttribute,
  placeOf,
  ROOT_ATTRIBUTES,
  type RootAttributes,
  TAG_MARK,
  type Tag,
  TITLE_MARK,
} from "../../1-small/head-tags.js";
export {
  agreesWith,
  isScriptUrl,
  type LinkActivity,
  linkActivity,
  resolveRelative,
} from "../../1-small/routers/link-targets.js";
export { InheritingRoute } from "../../0-routes/inheriting-route.js";
export { isJump } from "../../1-small/routers/urls.js";
export { shallowEqual } from "../../shallow-equal.js";
export { matchRoutes } from "../../0-routes/match-routes.js";
export { createHistoryRouter, historyRouter } from "../../1-small/routers/history-router.js";
export { rewritePaths } from "../../1-small/routers/rewrite-paths.js";

export type { FormatArgs, ParamParser, PatternOptions, PatternParams } from "../../0-routes/pattern-types.js";
export type { MatchOf, ParamsOf, Route, RouteMatch, RouteTable, TableLike } from "../../0-routes/route.js";
export type {
  AddressOptions,
  NavigateOptions,
  Rewrite,
  RouterLocation,
  SmallRouter,
  Target,
} from "../../1-small/routers/types.js";
export type { Host, Match, Result, View } from "../../1-small/views/types.js";
