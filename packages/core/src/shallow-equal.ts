/** Whether two values are the same, or are arrays or objects with the same members. */
export function shallowEqual(a: unknown, b: unknown): boolean {
  if (!a || !b || typeof a !== "object") return Object.is(a, b);
  const keys = Object.keys(a) as never[];
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && Object.is(a[key], b[key]))
  );
}
