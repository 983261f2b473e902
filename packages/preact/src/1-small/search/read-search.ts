import { type SchemaResult, type StandardSchema, tryValidate } from "@wayside/core/internal/small";
import { fail } from "../../diagnostics.js";

/** For each key, the forms of its value that are still to be offered to the schema. */
type Readings = Map<string, (string | string[])[]>;

function readingsOf(params: URLSearchParams): Readings {
  const values = new Map<string, [string, ...string[]]>();
  for (const [key, value] of params) {
    if (!values.get(key)?.push(value)) values.set(key, [value]);
  }
  return new Map([...values].map(([key, all]) => [key, all.length > 1 ? [all, all[0]] : [all[0], all]]));
}

/** Some schemas report one key at a time, which for a long query would take too many turns. */
const MAX_TURNS = 50;

function offer<Output>(schema: StandardSchema<Output>, readings: Readings): SchemaResult<Output> {
  const pairs = [...readings].map(([key, [reading]]) => [key, reading] as const);
  const result = tryValidate(schema, Object.fromEntries(pairs));
  if (result) return result;

  // A schema that throws does not say at which key, so each is tried alone.
  const message = "the schema threw";
  const culprits = pairs
    .slice(0, MAX_TURNS)
    .filter((pair) => !tryValidate(schema, Object.fromEntries([pair])));
  return { issues: [{ message }, ...culprits.map(([key]) => ({ message, path: [key] }))] };
}

/** The keys that some issues are about. A strict zod object lists them in `keys`. */
function keysIn(
  issues: readonly { path?: readonly unknown[]; keys?: string[]; message: string }[],
): Set<unknown> {
  return new Set(
    issues.flatMap(({ path: [step] = [], keys = [] }) => [...keys, (step as { key?: unknown })?.key ?? step]),
  );
}

/** Moves on to the next reading of each key that the schema refuses, until it accepts the rest. */
function findValid<Output>(schema: StandardSchema<Output>, readings: Readings): Output {
  for (let turn = 0; ; turn++) {
    const result = offer(schema, readings);
    if (!result.issues) return result.value;
    if (!readings.size) fail("bad-search", result.issues[0]?.message);

    const named = keysIn(result.issues);
    const refused = [...readings].filter(([key]) => named.has(key));
    if (!refused.length || turn > MAX_TURNS) readings.clear();
    for (const [key, forms] of refused) {
      forms.shift();
      if (!forms.length) readings.delete(key);
    }
  }
}

/**
 * Reads a query with a schema. A Standard Schema cannot be asked what it wants, so each key is offered
 * as written, then as the other of string and array, and then left out for its default to apply.
 */
export function readSearch<Output>(schema: StandardSchema<Output>, params: URLSearchParams): Output {
  const readings = readingsOf(params);
  let value = findValid(schema, readings);

  // A field that catches its own errors does not say that it wanted the other form, but its value shows it.
  for (const [key, field] of Object.entries(value ?? {})) {
    const forms = readings.get(key);
    if (forms?.length !== 2 || Array.isArray(field) === Array.isArray(forms[0])) continue;
    forms.reverse();
    const result = offer(schema, readings);
    if (result.issues) forms.reverse();
    else value = result.value;
  }
  return value;
}
