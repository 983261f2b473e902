/** Anything nested deeper is taken to contain itself, and counts as different. */
const MAX_DEPTH = 100;

/** `deepEqual`, with `isSame` to say which values need no looking into. */
export function deepEqualBy(
  isSame: (a: unknown, b: unknown) => boolean,
  a: unknown,
  b: unknown,
  depth = 0,
): boolean {
  if (isSame(a, b)) return true;
  if (!a || !b || a.constructor !== b.constructor || depth > MAX_DEPTH) return false;
  if (a instanceof Date) return Number(a) === Number(b);
  if (!Array.isArray(a) && a.constructor !== Object) return false;

  const keys = Object.keys(a) as never[];
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && deepEqualBy(isSame, a[key], b[key], depth + 1))
  );
}

/** Whether two values hold the same data. Apart from dates, instances of classes equal only themselves. */
export function deepEqual(a: unknown, b: unknown): boolean {
  return deepEqualBy(Object.is, a, b);
}

/**
 * Whether two values are the same, or are functions with the same source. A render makes its inline
 * functions anew, and released apps rely on that fetching nothing. Only their text shows that they are
 * the ones that were there before. What they close over cannot be seen, which is what `inputs` are for.
 */
export function isSameText(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (typeof a === "function" && `${a}` === `${b}`);
}
