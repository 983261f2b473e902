import { type SchemaOutput, type StandardSchema, shallowEqual } from "@wayside/core/internal/small";
import { useRef } from "preact/hooks";
import { useScope } from "../hooks/use-scope.js";
import { readSearch } from "./read-search.js";
import { type SearchOptions, useQuery } from "./use-query.js";

type Changes<Values> = { [Key in keyof Values]?: Values[Key] | null | undefined };

/** Changes some fields of the query. `null` or `undefined` removes one, so that its default applies. */
export type UpdateSearch<Values> = (
  changes: Changes<Values> | ((current: Values) => Changes<Values>),
  options?: SearchOptions,
) => void;

/** The query as typed state, read with any Standard Schema. A bad value falls back to its default. */
export function useSearch<Schema extends StandardSchema>(
  schema: Schema,
): [values: SchemaOutput<Schema>, update: UpdateSearch<SchemaOutput<Schema>>] {
  const latest = useRef(schema);
  latest.current = schema;
  const last = useRef<[inputs: unknown[], values: unknown] | []>([]);

  /** Every render asks, but a schema is slow, and has nothing new to say of the same query. */
  function read(params: URLSearchParams): SchemaOutput<Schema> {
    const inputs = [latest.current, params];
    if (!shallowEqual(inputs, last.current[0])) last.current = [inputs, readSearch(latest.current, params)];
    return last.current[1] as SchemaOutput<Schema>;
  }

  if (process.env.NODE_ENV !== "production") useScope("useSearch");
  return useQuery(read);
}
