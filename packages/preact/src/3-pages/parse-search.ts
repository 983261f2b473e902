import type { SchemaOutput, StandardSchema } from "@wayside/core";
import { readSearch } from "../1-small/search/read-search.js";

/** `schema`, asking `searchParams` for each key that it looks at, and for all of them if it lists the keys. */
function asking(schema: StandardSchema, searchParams: URLSearchParams): StandardSchema {
  const askFor = (key: string | symbol): unknown => typeof key === "string" && searchParams.has(key);
  const watcher: ProxyHandler<object> = {
    get(input, key): unknown {
      askFor(key);
      return Reflect.get(input, key);
    },
    has(input, key): boolean {
      askFor(key);
      return key in input;
    },
    getOwnPropertyDescriptor(input, key): PropertyDescriptor | undefined {
      askFor(key);
      return Reflect.getOwnPropertyDescriptor(input, key);
    },
    ownKeys(input): (string | symbol)[] {
      searchParams.keys();
      return Reflect.ownKeys(input);
    },
  };
  const validate: StandardSchema["~standard"]["validate"] = (input) =>
    schema["~standard"].validate(new Proxy(input as object, watcher));
  return { ...schema, "~standard": { validate } };
}

/**
 * Reads a query with any Standard Schema, as `useSearch` does: a bad value falls back to its default. A loader
 * that calls it runs again only for the keys that the schema reads.
 */
export function parseSearch<Schema extends StandardSchema>(
  schema: Schema,
  searchParams: URLSearchParams,
): SchemaOutput<Schema> {
  // A loader's `searchParams` notes what it is asked for, and this way it is asked for nothing.
  const copy = new URLSearchParams(URLSearchParams.prototype.toString.call(searchParams));
  // Some schemas give their input back, so the result is not taken from the reading that is watched.
  readSearch(asking(schema, searchParams), copy);
  return readSearch(schema, copy) as SchemaOutput<Schema>;
}
