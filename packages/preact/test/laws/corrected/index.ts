import { documents } from "./documents.ts";
import { hydration } from "./hydration.ts";
import { loading } from "./loading.ts";

/**
 * The results that have been corrected since the release. A case that one of them covers is not compared, so
 * keep each narrow, and test the new result by an example. Every case has `where`, `shape` and `to`:
 *
 * - "browser" adds `host` and `sequence`, and `to` is the first address;
 * - "server" adds `person`;
 * - "hydration" adds `person`, `entry` and `isStatic`.
 *
 * With `onlyMeanwhile`, a case is still compared wherever the app has come to rest, but for its numbers of calls.
 */
export const exceptions: { name: string; onlyMeanwhile?: boolean; covers(generated): boolean }[] = [
  ...loading,
  ...documents,
  ...hydration,
];
