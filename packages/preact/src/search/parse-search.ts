import { type StandardSchema, validateSync } from "@wayside/core";
import { fail } from "../diagnostics.js";

/** For each key, the forms of its value that are still to be offered to the schema. */
type Readings = Map<string, (string | string[])[]>;

function readingsOf(params: URLSearchParams): Readings {
  const values = new Map<string, [string, ...string[]]>();
  for (const [key, value] of params) {
    if (!values.get(key)?.push(value)) values.set(key, [value]);
  }
  return new Map([...values].map(([key, all]) => [key, all.length > 1 ? [all, all[0]] : [all[0], all]]));
}

/**
 * Reads a query with a schema. A Standard Schema cannot be asked what it wants, so each key is offered
 * as written, then as the other of string and array, and then left out for its default to apply.
 */
export function parseSearch<Output>(schema: StandardSchema<Output>, params: URLSearchParams): Output {
  const readings = readingsOf(params);
  /** The first valid result, in case trying for a better one leads nowhere. */
  let valid: { value: Output } | undefined;

  for (;;) {
    const input = Object.fromEntries([...readings].map(([key, [reading]]) => [key, reading]));
    const result = validateSync(schema, input);
    let suspects: string[];

    if (!result.issues) {
      if (valid) return result.value;
      valid = result;
      // A schema that catches its own errors hides that it wanted the other form, but its result shows it.
      const output = Object(result.value) as Record<string, unknown>;
      suspects = Object.keys(input).filter(
        (key) =>
          Object.hasOwn(output, key) &&
          readings.get(key)?.length === 2 &&
          Array.isArray(output[key]) !== Array.isArray(input[key]),
      );
      if (!suspects.length) return result.value;
    } else if (valid) {
      return valid.value;
    } else {
      const named = result.issues.map(({ path: [step] = [] }) =>
        typeof step === "object" ? step.key : step,
      );
      suspects = [...new Set(named as string[])].filter((key) => readings.has(key));
      if (!suspects.length) suspects = blameUnnamed(result.issues, readings);
    }

    for (const key of suspects) {
      readings.get(key)?.shift();
      if (!readings.get(key)?.length) readings.delete(key);
    }
  }
}

/** The keys to give up on when the issues point at none: those that a strict object lists, else all. */
function blameUnnamed(issues: readonly { message: string; keys?: string[] }[], readings: Readings): string[] {
  if (!readings.size) fail("bad-search", issues[0]?.message);
  const listed = issues.flatMap(({ keys = [] }) => keys).filter((key) => readings.has(key));
  return listed.length ? listed : [...readings.keys()];
}
