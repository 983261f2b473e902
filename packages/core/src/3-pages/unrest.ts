// Nobody can see who made a change. So a call that goes out of date is made again, and a change that keeps coming
// while it runs is taken to be its own, which puts nothing out of date. This file counts; `review` acts on it.
import { deepEqual } from "../deep-equal.js";
import { perObject } from "../per-object.js";
import type { Call, Streak } from "./call-types.js";
import type { Match } from "./outlet/types.js";
import type { Page } from "./page-types.js";

/** After so many calls in vain, the next is left to finish. A change that came as they ended is their own. */
export const PATIENT = 2;
/** So is one that came midway through this many, if it made no difference to the answer. */
const STEADY = 4;
/** So is one that came midway through this many, in any case. */
const TIRED = 16;
/** After so many, the changes follow no pattern, and the page fails. */
export const HOPELESS = 48;

/** The names of a render that changes nothing that can be seen, and of the change that `revalidate` makes. */
const RENDER = 0;
export const REVALIDATION = 1;

const streaksAt = /* @__PURE__ */ perObject(() => new Map<string, Streak>());

function streaksOf(match: Match): Map<string, Streak> {
  const streaks: Map<string, Streak> & { event?: Event } = streaksAt(match.location ?? match.host);
  // What the user does, as by typing, is no call's own, so counting starts afresh. The render that follows a
  // listener still sees its event, and the end of a request is not one that bubbles.
  if (globalThis.event?.bubbles && streaks.event !== globalThis.event) {
    streaks.event = globalThis.event;
    for (const streak of streaks.values()) streak.seen.length = 0;
  }
  return streaks;
}

/** The streak that a call for `page` and `match` belongs to. A render may have written its function again. */
export function streakOf(kind: Call["kind"], page: Page, match: Match): Streak {
  const streaks = streaksOf(match);
  const key = [kind, match.depth, match.routed.path, page[kind]].join();
  if (!streaks.has(key)) streaks.set(key, { underWay: 0, seen: [] });
  return streaks.get(key) as Streak;
}

/** Resolves once a chain of promises, and the renders that it causes, have had their time. No event comes sooner. */
export async function moment(): Promise<void> {
  for (let turn = 0; turn < 16; turn++) await undefined;
}

/** What a call for `match` may depend on, apart from the location and the context. */
export function settingOf(match: Match): object {
  return { ...(match.parent && settingOf(match.parent)), [match.depth]: match.outlet?.request?.inputs };
}

/** Names each place where things differ from what they were for `call`. */
export function changesSince(call: Call): unknown[] {
  function compare(a: unknown, b: unknown, path: string): unknown[] {
    if (deepEqual(a, b)) return [];
    if (a?.constructor === Object && b?.constructor === Object && path.length < 99) {
      const keys = Object.keys({ ...a, ...b }) as never[];
      return keys.flatMap((key) => compare(a[key], b[key], `${path}.${key}`));
    }
    // A lost value or a flag may be a sign-out, so to a guard it is never the same change as before.
    return [call.kind === "load" || (b && b !== true) ? path : {}];
  }
  const changes = compare(
    { ...call.setting, context: call.context },
    {
      ...settingOf(call.match),
      context: call.reads.has("context") ? call.match.host.context : call.context,
    },
    "",
  );
  return [RENDER, ...changes, ...(call.wasRevalidated ? [REVALIDATION] : [])];
}

/** Adds a call to its streak, once it has ended or been cut short and what it wrote has been rendered. */
export async function count(call: Call): Promise<void> {
  if (call.counted) return;
  const changes = changesSince(call);
  call.counted = changes;
  // It may have changed the context and changed it back, or something that only an inline table closes over.
  const hasRendered =
    call.match.outlet?.current?.madeAt !== call.match.madeAt ||
    (call.reads.has("context") && call.context !== call.match.host.context);
  if (changes[1] || hasRendered || call.isRevoked || call.hasMovedOn) call.streak.seen.push(changes);
  call.streak.isSteady = call.status !== "running" && deepEqual(call.value, call.streak.value);
  call.streak.value = call.value;

  await moment();
  call.streak.underWay--;
  const streaks = streaksOf(call.match);
  if ([...streaks.values()].some((streak) => streak.underWay)) return;
  // One that has failed stays so, or whatever its calls have yet to write would start it again.
  for (const [key, { seen }] of streaks) if (seen.length <= HOPELESS) streaks.delete(key);
}

/** Whether each of the changes is taken to be the doing of some guard or loader at the location of `match`. */
export function areOwn(changes: unknown[], match: Match, except?: unknown[]): boolean {
  return changes.every((change) =>
    [...streaksOf(match).values()].some(
      (streak) =>
        streak.seen.length <= HOPELESS &&
        streak.seen.filter((other) => other !== except && other.includes(change)).length >=
          (!streak.isInDoubt ? PATIENT : streak.isSteady ? STEADY : TIRED),
    ),
  );
}
