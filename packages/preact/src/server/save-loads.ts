import { type PageCall, pageCalls, type Reads, type Router } from "@wayside/core";
import { fail } from "../diagnostics.js";
import type { Payload, SavedLoad, Serializer } from "./payload.js";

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

function saveData({ value, place }: PageCall, serializer?: Serializer): Pick<SavedLoad, "value" | "text"> {
  try {
    if (serializer) return { text: serializer.stringify(value) };
    if (value !== undefined) assertJson(value, "data", []);
    return { value };
  } catch (error) {
    const route = place.match?.route.source ?? place.routed.path;
    return fail("bad-data", `${route} (${error instanceof Error ? error.message : error})`);
  }
}

interface SaveOptions {
  /** The name that each loader's place had when it was called. */
  names: Map<Reads, string>;
  serializer?: Serializer;
  disguise(error: unknown): unknown;
}

/** How the loaders of the rendered pages ended, ready for JSON. */
export function saveLoads(
  routers: Iterable<Router>,
  { names, serializer, disguise }: SaveOptions,
): Payload["loads"] {
  const loads: Payload["loads"] = {};
  for (const call of [...routers].flatMap(pageCalls)) {
    const { reads, status, value } = call;
    const name = reads && names.get(reads);
    if (!name) continue;

    if (status === "done") {
      loads[name] = { reads, status, ...saveData(call, serializer) };
    } else if (status === "failed") {
      const error = disguise(value);
      loads[name] = { reads, status, value: error instanceof Error ? error.message : String(error) };
    } else if (status === "not-found") {
      loads[name] = { reads, status };
    }
  }
  return loads;
}
