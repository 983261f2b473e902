import type { RouterLocation } from "../1-small/routers/types.js";
import { rootContext } from "../1-small/views/match.js";
import type { Router } from "../2-reactive/types.js";
import { Interruption } from "../3-pages/interruptions.js";
import { createOutlet as createEngineOutlet } from "../3-pages/outlet/outlet.js";
import { outletsOf as engineOutletsOf } from "../3-pages/outlet/tree.js";
import { callsOf } from "../3-pages/pool.js";
import type { Host, Outlet, Place, Reads } from "../3-pages/visits/types.js";
import { engineHost, outletOf, readsOf, visitOf } from "./places.js";

/**
 * One call of a guard or loader.
 * @deprecated Part of the adapter API, which new code should not need.
 */
export interface PageCall {
  readonly kind: "guard" | "load";
  readonly place: Place;
  readonly status: "running" | "done" | "failed" | "not-found" | "redirect";
  /** The result, the error, or where it redirects to. */
  readonly value: unknown;
  readonly reads?: Reads;
  /** How long it took or has been running, in milliseconds. */
  readonly duration: number;
}

/**
 * The state behind a view, for any framework.
 * @deprecated Part of the adapter API, which new code should not need.
 */
export function createOutlet(): Outlet {
  return outletOf(createEngineOutlet());
}

/**
 * The outlets that are following a router now, outer ones first.
 * @deprecated Part of the adapter API, which new code should not need.
 */
export function outletsOf(router: Router | Host): Set<Outlet> {
  return new Set(engineOutletsOf("push" in router ? router : engineHost(router)).map(outletOf));
}

/**
 * The top of the tree at `location`, where nothing has been routed yet.
 * @deprecated Part of the adapter API, which new code should not need.
 */
export function rootPlace(host: Host, location: RouterLocation): Place {
  return { host, location, routed: rootContext(location), params: {}, depth: 0, attempt: location };
}

/**
 * The guard and loader calls that a router's pages are holding.
 * @deprecated Part of the adapter API, which new code should not need.
 */
export function pageCalls(router: Router): PageCall[] {
  return [...callsOf(router)].map((call) => {
    const { endedAt = Date.now() } = call;
    const reads = call.kind === "load" ? readsOf(call) : undefined;
    const common = { kind: call.kind, place: visitOf(call.match), reads, duration: endedAt - call.startedAt };
    if (!(call.value instanceof Interruption)) return { ...common, status: call.status, value: call.value };
    return {
      ...common,
      status: call.value.to === undefined ? "not-found" : "redirect",
      value: call.value.to,
    };
  });
}
