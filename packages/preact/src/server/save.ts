import { HttpError } from "@wayside/core";
import { type Call, Interruption, type Match, saveReads } from "@wayside/core/internal";
import { type Outcome, slowMembers } from "../3-pages/slow/members.js";
import type { SavedOutcome } from "../3-pages/slow/saved.js";
import type { Payload, Serializer } from "../client/payload.js";
import { fail } from "../diagnostics.js";

/** The error that the app and the browser may see. In production, an unexpected one stays on the server. */
export function disguise(error: unknown): unknown {
  if (error instanceof HttpError) return new HttpError(error.status, error.data);
  return process.env.NODE_ENV !== "production" ? error : new Error("Internal Server Error");
}

/**
 * Says where and why JSON would bring `value` back as something else, if it would. A property may be `undefined`.
 * It sees all the data of every request, so it builds no path until it has found something.
 */
function findFlaw(value: unknown, ancestors: unknown[]): string | undefined {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))
    return;

  const isArray = Array.isArray(value);
  const prototype = !isArray && typeof value === "object" && Object.getPrototypeOf(value);
  if (!isArray && prototype !== Object.prototype && prototype !== null)
    return ` is ${typeof value === "number" ? value : (value?.constructor?.name ?? value)}`;
  if (ancestors.includes(value)) return " contains itself";

  ancestors.push(value);
  if (isArray) {
    for (let index = 0; index < value.length; index++) {
      const flaw = findFlaw(value[index], ancestors);
      if (flaw) return `.${index}${flaw}`;
    }
  } else {
    for (const key in value as object) {
      const member = (value as Record<string, unknown>)[key];
      const flaw = member !== undefined && findFlaw(member, ancestors);
      if (flaw && Object.hasOwn(value as object, key)) return `.${key}${flaw}`;
    }
  }
  ancestors.pop();
}

function saveData(value: unknown, serializer?: Serializer): Pick<SavedOutcome, "value" | "text"> {
  if (serializer) return { text: serializer.stringify(value) };
  const flaw = value !== undefined && findFlaw(value, []);
  if (flaw) throw new TypeError(`data${flaw}`);
  return { value };
}

/** How something ended on behalf of the page of `match`, ready for JSON. */
export function saveOutcome({ status, value }: Outcome, match: Match, serializer?: Serializer): SavedOutcome {
  if (value instanceof Interruption && value.to === undefined) return { status: "not-found" };
  try {
    if (status === "done") return { status, ...saveData(value, serializer) };
    const error = disguise(value);
    if (error instanceof HttpError)
      return { status, ...saveData({ ...error, message: error.message }, serializer) };
    return { status, value: error instanceof Error ? error.message : String(error) };
  } catch (error) {
    const route = match.entry?.route.source ?? match.routed.path;
    return fail("bad-data", `${route} (${error instanceof Error ? error.message : error})`);
  }
}

/** Gives what the payload is to say of a promise in the data of the page of `match`. */
type SavePart = (promise: unknown, match: Match) => SavedOutcome | number;

function saveCall(call: Call, serializer: Serializer | undefined, savePart: SavePart): SavedOutcome {
  const { status, value, match } = call;
  const members = status === "done" ? slowMembers(value) : [];
  if (!members.length) return saveOutcome(call as Outcome, match, serializer);

  const rest = Object.assign(Array.isArray(value) ? [] : {}, value);
  for (const [key] of members) Reflect.set(rest, key, null);
  return {
    ...saveOutcome({ status: "done", value: rest }, match, serializer),
    slow: Object.fromEntries(members.map(([key, promise]) => [key, savePart(promise, match)])),
  };
}

/** How each named call of a loader ended. */
export function saveLoads(
  names: Map<Call, string>,
  serializer: Serializer | undefined,
  savePart: SavePart,
): Payload["loads"] {
  const loads: Payload["loads"] = {};
  // In the order of their names, not the order in which they happened to start.
  for (const [call, name] of [...names].sort(([, a], [, b]) => (a < b ? -1 : 1))) {
    const { status, value, holders, reads, match } = call;
    const isRedirect = value instanceof Interruption && value.to !== undefined;
    if (holders.size && status !== "running" && !isRedirect)
      loads[name] = { reads: saveReads(reads, match), ...saveCall(call, serializer, savePart) };
  }
  return loads;
}
