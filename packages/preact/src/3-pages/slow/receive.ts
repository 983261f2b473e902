import { fail } from "../../diagnostics.js";
import { arrivalOf, silenceBefore } from "./arrival.js";
import { outcomeOf } from "./members.js";
import { partOf } from "./parts.js";
import { type Replayed, replay, replayed } from "./replay.js";
import type { SavedOutcome, Serializer } from "./saved.js";

function streamed(id: number, serializer?: Serializer): Promise<unknown> {
  const whole = arrivalOf(id).then((text) => replay(JSON.parse(text ?? fail("stream-cut")), serializer));
  const promise = Promise.race([whole, silenceBefore(whole).then(() => fail("stream-cut"))]);
  const part = partOf(promise);
  part.streamed = outcomeOf(whole).then((outcome) => (part.outcome = outcome));
  return promise;
}

/** A promise that the server waited for. Await must be able to read it in its first render. */
function settled(saved: SavedOutcome, serializer?: Serializer): Promise<unknown> {
  let value: unknown;
  let status: "done" | "failed" = "done";
  try {
    value = replay(saved, serializer);
  } catch (error) {
    [status, value] = ["failed", error];
  }
  const promise = status === "done" ? Promise.resolve(value) : Promise.reject(value);
  partOf(promise).outcome = { status, value };
  return promise;
}

/** The promises for each saved load, which may be replayed more than once. */
const made = /* @__PURE__ */ new WeakMap<object, object>();

function putBack([data, { slow }, serializer]: Replayed): void {
  if (!slow) return;
  const promiseFor = (saved: SavedOutcome | number): Promise<unknown> =>
    typeof saved === "number" ? streamed(saved, serializer) : settled(saved, serializer);
  if (!made.has(slow))
    made.set(slow, Object.fromEntries(Object.entries(slow).map(([key, saved]) => [key, promiseFor(saved)])));
  Object.assign(data as object, made.get(slow));
}

/**
 * Gives `user` back, having put the promises into the data from a server, now and from now on. A bundle that
 * drops `user` drops this call too. One that has it in a lazy chunk runs it before the page that needs it.
 */
export function receivingSlowData<User>(user: User): User {
  replayed.push = (load) => {
    putBack(load as Replayed);
    return 0;
  };
  replayed.splice(0).forEach(putBack);
  return user;
}
