type Scalar = string | number | boolean | bigint | Date;

/** A value for one query key. An array repeats the key; `null` and `undefined` leave it out. */
export type SearchValue = Scalar | readonly Scalar[] | null | undefined;

/** `search` with the keys in `changes` set or removed, and every other key where it was. */
export function changeSearch(search: string, changes: object): string {
  const params = new URLSearchParams(search);
  for (const [key, value] of Object.entries(changes)) {
    const [first, ...others] = [value ?? []]
      .flat()
      .map((item) => (item instanceof Date ? item.toISOString() : `${item}`));
    if (first === undefined) params.delete(key);
    else params.set(key, first);
    for (const text of others) params.append(key, text);
  }
  return `${params}` && `?${params}`;
}

/** Builds a query with its `?`, or `""` if it would be empty. */
export function formatSearch<Values extends { [Key in keyof Values]: SearchValue }>(values: Values): string {
  return changeSearch("", values);
}
