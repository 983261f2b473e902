// Shows the engine's hosts and matches in the shapes that the adapter API was released with.

import { rootMatch, withoutEntry } from "../1-small/views/match.js";
import { isBusy, isFinal } from "../1-small/views/results.js";
import type { Call, CallHost } from "../3-pages/call-types.js";
import type { Outlet as EngineOutlet, Match, Result } from "../3-pages/outlet/types.js";
import { restoreReads, saveReads } from "../3-pages/saved-reads.js";
import { toOutcome } from "../3-pages/visits/open-visit.js";
import type { Host, Outcome, Outlet, OutletRequest, Place, Reads, Visit } from "../3-pages/visits/types.js";
import { perObject } from "../per-object.js";

/** One of the engine's objects, with what an adapter gave for it, if one did. */
type From<Engine, Given> = Engine & { readonly original?: Given };

const matches = /* @__PURE__ */ new WeakMap<Place, Match>();
const places = /* @__PURE__ */ new WeakMap<Match, Place>();
const outcomeOf = /* @__PURE__ */ perObject(toOutcome);
const savedReads = /* @__PURE__ */ perObject((call: Call) => saveReads(call.reads, call.match));

/** What a loader has read so far. It is the same object each time. */
export function readsOf(call: Call): Reads {
  return Object.assign(savedReads(call), saveReads(call.reads, call.match));
}

/** The engine's host for an adapter's, whose fields it goes on seeing. */
export const engineHost: (host: Host) => CallHost = /* @__PURE__ */ perObject((host: Host) => {
  const overrides: From<CallHost, Host> = {
    original: host,
    delaySwap: (shown, next) => !!host.delaySwap?.(visitOf(shown), visitOf(next)),
    run(call, work): unknown {
      if (call.kind === "guard" || !host.load) return work();
      const reads = readsOf(call);
      const result = host.load(visitOf(call.match), reads, work);
      for (const [name, value] of restoreReads(reads, call.match)) call.reads.set(name, value);
      return result;
    },
  };
  return Object.setPrototypeOf(overrides, host);
});

/** The engine's match for a place, which an adapter may have made itself. */
export function matchOf(place: Place): Match {
  const match = matches.get(place) ?? {
    ...rootMatch(engineHost(place.host), place.routed, place.location),
    params: place.params,
    depth: place.depth,
    attempt: place.attempt,
  };
  matches.set(place, match);
  if (!places.has(match)) places.set(match, place);
  return match;
}

function resultOf(match: Match): Result | undefined {
  if (match === match.outlet?.shown) return match.outlet.result;
  const progress = match === match.outlet?.current && match.outlet.progress;
  return progress && isFinal(progress) ? progress : undefined;
}

function placeOf(match: Match, parent?: Place, own = {}): Place {
  const place = Object.assign(own, match, {
    host: (match.host as From<CallHost, Host>).original ?? (match.host as Host),
    parent,
    outlet: match.outlet && outletOf(match.outlet),
    match: match.entry,
  });
  matches.set(place, match);
  places.set(match, place);
  return place;
}

export function visitOf(match: Match): Visit {
  const known = places.get(match) ?? (match.parent ? undefined : placeOf(match));
  if (known) return known as Visit;

  /** The outcome that an adapter has written, which stands in for the engine's. */
  let written: [Outcome | undefined] | undefined;
  return placeOf(match, placeOf(withoutEntry(match), visitOf(match.parent as Match)), {
    get outcome() {
      const result = resultOf(match);
      return written ? written[0] : result && outcomeOf(result);
    },
    set outcome(outcome) {
      written = [outcome];
    },
    get busy() {
      return match === match.outlet?.current && isBusy(match.outlet.progress as Result);
    },
    get isSeen() {
      return match === match.outlet?.shown;
    },
    notify: () => match.wake(),
  }) as Visit;
}

export const outletOf: (outlet: EngineOutlet) => Outlet = /* @__PURE__ */ perObject(
  (outlet: EngineOutlet) => {
    const original = (): OutletRequest | undefined =>
      (outlet.request as From<object, OutletRequest> | undefined)?.original;

    /** An adapter may look at the outlet without calling `update` first. */
    function catchUp(): void {
      if (outlet.request && !outlet.keeper && original()) outlet.update(outlet.request);
    }

    return {
      get request(): OutletRequest | undefined {
        const { request } = outlet;
        return request && (original() ?? { ...request, above: request.above && visitOf(request.above) });
      },
      get discovered(): Outlet["discovered"] {
        return outlet.discovered;
      },
      get current(): Visit | undefined {
        return outlet.current && visitOf(outlet.current);
      },
      get shown(): Visit | undefined {
        return outlet.shown && visitOf(outlet.shown);
      },
      update(given): void {
        const onChange = (): void => {
          queueMicrotask(catchUp);
          given.onChange();
        };
        const request = { ...given, above: given.above && matchOf(given.above), onChange, original: given };
        outlet.update(request);
      },
      fail: (error) => outlet.fail({ status: "failed", value: error }),
      retry(): void {
        outlet.retry();
        catchUp();
      },
      close: outlet.close,
    };
  },
);
