import type { Outlet, Place, Router } from "@wayside/core";

/** Carries routers and outlets from one pass to the next. Each is known by its spot in the tree. */
export interface Keeper {
  keep<Value extends Router | Outlet>(create: () => Value, owner?: Outlet): Value;
  startPass(): void;
  /** A name for a page's place that is the same on the server and in the browser. */
  nameOf(place: Place): string;
  /** Closes the outlets that the last pass did not reach, or all of them. */
  close(which: "unused" | "all"): void;
}

export function createKeeper(): Keeper {
  const kept = new Map<string, Router | Outlet>();
  const spots = new Map<Router | Outlet | undefined, string>();
  const counts = new Map<Outlet | undefined, number>();
  const used = new Set<Router | Outlet>();

  return {
    keep<Value extends Router | Outlet>(create: () => Value, owner?: Outlet) {
      const count = counts.get(owner) ?? 0;
      counts.set(owner, count + 1);
      const spot = `${spots.get(owner) ?? ""}.${count}`;

      const value = (kept.get(spot) as Value | undefined) ?? create();
      kept.set(spot, value);
      spots.set(value, spot);
      used.add(value);
      return value;
    },
    startPass() {
      counts.clear();
      used.clear();
    },
    nameOf: ({ outlet, depth, match, routed }) =>
      [spots.get(outlet), depth, match?.route.source, routed.path].join(" "),
    close(which) {
      for (const value of kept.values()) {
        if ("close" in value && (which === "all" || !used.has(value))) value.close();
      }
      kept.clear();
      spots.clear();
      used.clear();
    },
  };
}
