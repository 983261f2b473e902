import type { RouterLocation } from "../1-small/routers/types.js";
import type { Router } from "../2-reactive/types.js";
import { fail, warn } from "../diagnostics.js";
import type { Call, ReadName } from "./call-types.js";
import type { Match } from "./outlet/types.js";
import { matchWith } from "./page-data.js";
import type { PageArgs } from "./page-types.js";
import { loads } from "./pool.js";
import { readAt } from "./reads.js";

type Note = (name: ReadName) => void;

/**
 * A copy of the query that notes which keys are asked for. Only its prototype is a proxy, since `fetch` and
 * the like would not take a proxy for a URLSearchParams.
 */
function watchSearch(search: string, note: Note): URLSearchParams {
  return Object.setPrototypeOf(
    new URLSearchParams(search),
    new Proxy(new URLSearchParams(), {
      get(members, name, params) {
        const member = Reflect.get(members, name, params);
        if (name === "get" || name === "getAll" || name === "has") {
          return (...args: string[]) => {
            note(`?${args[0]}`);
            return member.apply(params, args);
          };
        }
        note("search");
        return member;
      },
    }),
  );
}

const SENDS_QUERY = /\bbody:\s*(\w+\.)?searchParams\s*[,}]/;

/** For a loader that has asked for one key: warns if it also seems to give `fetch` the whole query. */
function warnOfBody({ page, match }: Call): void {
  if (SENDS_QUERY.test(`${page.load}`)) warn("unseen-query", match.entry?.route.source);
}

/** A copy of the location that notes which fields are read, beyond its path and query. */
function watchLocation(location: RouterLocation, note: Note): RouterLocation {
  const copy = { ...location };
  for (const field of ["url", "hash", "state", "key", "kind", "scroll", "focus"] as const) {
    Object.defineProperty(copy, field, {
      get() {
        note(`.${field}`);
        return location[field];
      },
    });
  }
  return copy;
}

/** The parameters of a match, as a guard, a loader or an action gets them. */
export function paramsFor(match: Match): Pick<PageArgs, "params" | "paramsOf"> {
  const own = match.entry?.params;
  // A regular expression's captures have no names to merge. A StaticRoute's array is always empty.
  return {
    params: Array.isArray(own) && own.length ? own : match.params,
    paramsOf: () => match.params as never,
  };
}

/** The arguments for a call. Whatever it reads of them, however late, goes in its `reads`. */
export function argsFor(call: Call): PageArgs {
  const { match } = call;
  const note: Note = (name) => call.reads.set(name, name === "context" ? call.context : readAt(name, match));
  // A guard is asked again for every location, so there is nothing to learn from how it reads this one.
  const isGuard = call.kind === "guard";
  const watched = isGuard || !match.location ? match.location : watchLocation(match.location, note);
  let isSeenRead = false;
  const query = isGuard
    ? match.routed.params
    : watchSearch(match.routed.rawParams, (name) => {
        if (process.env.NODE_ENV !== "production" && !isSeenRead && name !== "search") warnOfBody(call);
        if (!isSeenRead) call.reads.delete("search");
        isSeenRead = true;
        note(name);
      });

  async function takeData(load: unknown): Promise<unknown> {
    const owner = matchWith(load, isGuard ? undefined : match.parent);
    note(`^${match.depth - owner.depth}`);
    const giver = loads.get(owner) ?? fail("no-page");
    await giver.ended;
    if (giver.status === "failed") throw giver.value;
    return giver.value;
  }

  return {
    dataOf(load): Promise<never> {
      const data = takeData(load);
      // A loader may fail before it gets to awaiting this.
      data.catch(() => {});
      return data as Promise<never>;
    },
    ...paramsFor(match),
    get searchParams(): URLSearchParams {
      // The browser reads it unseen, as a request's body, so all of it counts until it is seen being read.
      if (!isGuard && !isSeenRead) note("search");
      return query;
    },
    get location(): RouterLocation {
      note("url");
      return watched as RouterLocation;
    },
    get context(): unknown {
      // A change from before its first look is nothing that it made as it ended.
      if (!call.reads.has("context") && call.context !== match.host.context) call.streak.isInDoubt = true;
      note("context");
      return call.context;
    },
    signal: call.controller.signal,
    router: match.host.router as Router,
  };
}
