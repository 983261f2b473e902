// The one rule for a call that goes out of date before the app has come to rest. Nobody can see who made a
// change, so the call is made again, and a change that comes with every call is taken to be the app's own.
import { deepEqual } from "../deep-equal.js";
import type { Call } from "./call-types.js";
import { isRewrittenValue } from "./outlet/rewritten.js";
import { viewsAround } from "./outlet/tree.js";
import type { Host, Match } from "./outlet/types.js";
import type { Page } from "./page-types.js";

// The round goes up by one when a call is cut short, and by two when one was left to finish in vain.
/** From this round on, nothing cuts a call short. */
const PATIENT = 3;
/** From this one, a repeated change is the calls' own if it has always come just as they ended. */
const TELLING = 4;
/** From this one, also if it makes no difference to the answer. */
const HARMLESS = 12;
/** From this one, in any case. */
const TIRED = 24;
/** Past this one, the changes follow no pattern and the page fails. */
export const LAST_ROUND = 48;

/** What has happened at one location since the router was last at rest. */
interface Bout {
  readonly location: unknown;
  calls: Call[];
  round: number;
  /** The changes that have come with two calls in a row. */
  readonly repeated: Set<string>;
  /** Whether a call has gone on running after a change, which anyone may then have made. */
  isInDoubt?: boolean;
}

const bouts = new WeakMap<object, Bout>();

export function boutOf(host: Host): Bout {
  const owner = host.router ?? host;
  const location = host.router?.location.peek();
  const last = bouts.get(owner);
  if (last && last.location === location) return last;
  const calls = last?.calls.filter(({ isOver }) => !isOver) ?? [];
  const bout: Bout = { location, calls, round: 0, repeated: new Set() };
  bouts.set(owner, bout);
  return bout;
}

/** Resolves once a chain of promises, and the renders that it causes, have had their time. No event comes sooner. */
async function moment(): Promise<void> {
  for (let turn = 0; turn < 16; turn++) await undefined;
}

function isIdle({ calls }: Bout): boolean {
  return calls.every(({ isOver }) => isOver);
}

/** The `inputs` of the view of `match` and of those around it. */
export function inputsOf({ outlet }: Match): unknown[] {
  return outlet ? [outlet, ...viewsAround(outlet)].flatMap(({ request }) => request?.inputs ?? []) : [];
}

/** Names each place where `b` differs from `a`. A flag or a lost value cannot get one name twice in a row. */
function differences(a: unknown, b: unknown, path: string): string[] {
  if (isRewrittenValue(a, b)) return [];
  if (a?.constructor !== Object || b?.constructor !== Object || path.length > 99)
    return [`${path} ${!b || b === true ? b : typeof b}`];
  const keys = Object.keys({ ...a, ...b }) as never[];
  return keys.flatMap((key) => differences(a[key], b[key], `${path}.${key}`));
}

function changesSince({ reads, context, inputs, isRevoked }: Call, match: Match): string[] {
  const isRead = reads.has("context");
  return differences(
    { ...inputs, context: isRead && context },
    { ...inputsOf(match), context: isRead && match.host.context, isRevoked },
    "",
  );
}

/** The call that one for `page` and `match` would follow, if the router has not been at rest since. */
export function callBefore(kind: Call["kind"], page: Page, match: Match): Call | undefined {
  return boutOf(match.host).calls.findLast(
    (call) =>
      call.kind === kind &&
      call.match.depth === match.depth &&
      call.match.routed.path === match.routed.path &&
      isRewrittenValue(call.page[kind], page[kind]) &&
      [...call.holders, call.match].some(
        ({ location, outlet }) =>
          location === match.location && (call.page === page || outlet === match.outlet),
      ),
  );
}

/** Notes that `call` is starting, perhaps in place of `last`. */
export function enter(call: Call, last?: Call): void {
  const bout = boutOf(call.match.host);
  if (last) {
    const { round, wasHeld, wasOvertaken, isOver, controller } = last;
    if (wasHeld || wasOvertaken || !isOver || controller.signal.aborted || round >= TELLING)
      bout.round = Math.max(bout.round, round + (wasHeld ? 2 : 1));
    call.lastValue = last.value;
    if (wasHeld) call.lastChanges = changesSince(last, call.match);
  }
  call.round = bout.round;
  bout.calls = [...bout.calls, call];
}

/** Notes that a call has ended or been dropped. */
export async function leave(call: Call): Promise<void> {
  const { host, outlet, madeAt } = call.match;
  // What it wrote last has yet to be rendered.
  await undefined;
  call.isOver = true;
  // Its page may not be asked again until those above it have been.
  call.wasOvertaken = outlet?.current?.madeAt !== madeAt || changesSince(call, call.match).length > 0;
  const { calls, round } = boutOf(host);
  // A call that one holder has stopped waiting for may still be keeping another.
  for (const { isWaiting, holders } of calls) {
    if (isWaiting || round >= PATIENT) for (const { wake } of holders) wake();
  }

  await moment();
  const bout = boutOf(host);
  // A call that was cut short may have ignored its signal, and can still write.
  if (bout.calls === calls && calls.every(({ status }) => status !== "running"))
    bouts.delete(host.router ?? host);
}

/**
 * Whether a call that is out of date must wait for those that may have made it so. With `isSoft`, as for a
 * change of context, even a first call is left to finish.
 */
export function holdsBack(call: Call, match: Match, isSoft?: boolean): boolean {
  const bout = boutOf(match.host);
  const isRunning = call.status === "running";
  // A verdict waits for other calls only over what they are known to change, so a sign-out tells at once.
  const isKnown = (changes: string[]): boolean =>
    changes.length > 0 && changes.every((change) => bout.repeated.has(change));
  const isHeld =
    (isSoft && isRunning) ||
    (call.round >= PATIENT && !call.isOver) ||
    (bout.round >= PATIENT && !isIdle(bout) && (call.kind === "load" || isKnown(changesSince(call, match))));
  if (!isHeld) return false;
  call.wasHeld = true;
  void moment().then(() => (bout.isInDoubt ||= call.status === "running"));
  return true;
}

/** Whether calls have been made often enough for a change that came each time to be their own. */
export function hasRepeated({ match, round, value, lastValue }: Call): boolean {
  const { isInDoubt } = boutOf(match.host);
  return round >= (!isInDoubt ? TELLING : deepEqual(value, lastValue) ? HARMLESS : TIRED);
}

/** Whether the answer of a call that has ended stands, in spite of what has changed since it began. */
export function stands(call: Call, match: Match): boolean {
  const bout = boutOf(match.host);
  const changes = changesSince(call, match);
  for (const change of changes) {
    if (call.wasHeld && call.lastChanges?.includes(change)) bout.repeated.add(change);
  }
  // With no changes to be seen, its function has been written again, as by the render for the end of `pending`.
  const isExplained = changes.length > 0 || call.wasHeld || isIdle(bout);
  return isExplained && hasRepeated(call) && changes.every((change) => bout.repeated.has(change));
}
