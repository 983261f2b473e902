import { type Call, Interruption, saveReads } from "@wayside/core/internal";
import type { Payload, SavedLoad, Serializer } from "../client/payload.js";
import { fail } from "../diagnostics.js";

/** Throws if JSON would bring `value` back as something else. A property may be `undefined`. */
function assertJson(value: unknown, path: string, ancestors: unknown[]): void {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))
    return;

  const isArray = Array.isArray(value);
  const prototype = typeof value === "object" ? Object.getPrototypeOf(value) : undefined;
  if (!isArray && prototype !== Object.prototype && prototype !== null) {
    throw new TypeError(
      `${path} is ${typeof value === "number" ? value : (value?.constructor?.name ?? value)}`,
    );
  }
  if (ancestors.includes(value)) throw new TypeError(`${path} contains itself`);

  ancestors.push(value);
  for (const [key, member] of isArray ? value.entries() : Object.entries(value as object)) {
    if (isArray || member !== undefined) assertJson(member, `${path}.${key}`, ancestors);
  }
  ancestors.pop();
}

function saveData({ value, match }: Call, serializer?: Serializer): Pick<SavedLoad, "value" | "text"> {
  try {
    if (serializer) return { text: serializer.stringify(value) };
    if (value !== undefined) assertJson(value, "data", []);
    return { value };
  } catch (error) {
    const route = match.entry?.route.source ?? match.routed.path;
    return fail("bad-data", `${route} (${error instanceof Error ? error.message : error})`);
  }
}

interface SaveOptions {
  serializer?: Serializer;
  disguise(error: unknown): unknown;
}

/** How each named call of a loader ended, ready for JSON. */
export function saveLoads(names: Map<Call, string>, { serializer, disguise }: SaveOptions): Payload["loads"] {
  const loads: Payload["loads"] = {};
  // In the order of their names, not the order in which they happened to start.
  for (const [call, name] of [...names].sort(([, a], [, b]) => (a < b ? -1 : 1))) {
    const { status, value, holders } = call;
    if (!holders.size) continue;
    const reads = saveReads(call.reads, call.match);

    if (value instanceof Interruption) {
      if (value.to === undefined) loads[name] = { reads, status: "not-found" };
    } else if (status === "done") {
      loads[name] = { reads, status, ...saveData(call, serializer) };
    } else if (status === "failed") {
      const error = disguise(value);
      loads[name] = { reads, status, value: error instanceof Error ? error.message : String(error) };
    }
  }
  return loads;
}
