import type { Match, Outlet } from "@wayside/core/internal";

import { nameOf } from "../client/payload.js";

/** The outlet around a view, or what kind of thing is being kept. */
export type Owner = Outlet | undefined | "router" | "provider";

/** Carries routers and outlets from one pass to the next. Each is known by its spot in the tree. */
export interface Keeper {
  /** What `create` gave in the first pass to the same asker: the nth of those with that `owner`. */
  keep<Value>(create: () => Value, owner: Owner): Value;
  startPass(): void;
  /** What the payload calls the loader of a match, as `outlet` or else its own holds it. */
  nameOf(match: Match, outlet?: Outlet): string;
  /** Forgets which outlet has which spot. They stay open, for the next pass to take over their work. */
  forgetSpots(): void;
  /** Closes the outlets that the last pass did not reach, or all of them. */
  close(which: "unused" | "all"): void;
}

export function createKeeper(): Keeper {
  const kept = new Map<string, unknown>();
  /** An outlet's spot is its order among its siblings at each level, as in `.0.1`. */
  const spots = new Map<Owner, string>();
  const counts = new Map<Owner, number>();
  const used = new Set<unknown>();

  return {
    keep<Value>(create: () => Value, owner: Owner): Value {
      const count = counts.get(owner) ?? 0;
      counts.set(owner, count + 1);
      const spot = `${spots.get(owner) ?? owner ?? ""}.${count}`;

      const value = (kept.get(spot) as Value | undefined) ?? create();
      kept.set(spot, value);
      used.add(value);
      if (typeof owner !== "string") spots.set(value as Outlet, spot);
      return value;
    },
    startPass(): void {
      counts.clear();
      used.clear();
    },
    nameOf: (match, outlet = match.outlet) => `${spots.get(outlet) ?? ""} ${nameOf(match)}`,
    forgetSpots(): void {
      for (const spot of spots.values()) kept.delete(spot);
    },
    close(which): void {
      for (const outlet of spots.keys()) {
        if (which === "all" || !used.has(outlet)) (outlet as Outlet).close();
      }
    },
  };
}
