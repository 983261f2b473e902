/** Whether two values hold the same data. Apart from dates, instances of classes equal only themselves. */
export function deepEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || a.constructor !== b.constructor) return false;
  if (a instanceof Date) return Number(a) === Number(b);
  if (!Array.isArray(a) && a.constructor !== Object) return false;

  const keys = Object.keys(a) as never[];
  return keys.length === Object.keys(b).length && keys.every((key) => deepEqual(a[key], b[key]));
}
