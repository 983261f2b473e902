import { combinePath, OUTSIDE_BASE, splitUrl } from "../../0-routes/paths.js";
import { deepEqual } from "../../deep-equal.js";
import { fail } from "../../diagnostics.js";
import { join } from "../store.js";
import { checkLength, MAX_REDIRECTS } from "./limits.js";
import { toLocation } from "./location.js";
import { createPending } from "./pending.js";
import { announce, createKey, type Entry, isBlocked, type Session } from "./session.js";
import type {
  AddressFormat,
  InternalTarget,
  NavigateOptions,
  RouterLocation,
  SmallRouter,
  Target,
} from "./types.js";
import { isJump, readTarget, withoutDirective } from "./urls.js";

/** A router that `createRouter` made, with what the floor above builds on. */
export interface Growable extends SmallRouter {
  session(): Session;
  locate(entry: Entry): RouterLocation;
}

/** The one router: a session seen through an address format. `connect` is called on first use. */
export function createRouter(connect: () => Session, format: AddressFormat): Growable {
  const locations = new WeakMap<Entry, RouterLocation>();
  let connected: Session | undefined;

  function session(): Session {
    if (!connected) {
      connected = connect();
      locate(connected.entry, "initial");
    }
    return connected;
  }

  function locate(entry: Entry, kind = entry.kind): RouterLocation {
    let found = locations.get(entry);
    if (!found) {
      found = toLocation(format.read(entry.address, entry.address) ?? OUTSIDE_BASE, { ...entry, kind });
      locations.set(entry, found);
    }
    return found;
  }

  function requireUrl(to: Target | URL): string {
    const text = checkLength(typeof to === "string" || to instanceof URL ? `${to}` : combinePath(...to));
    const here = session().entry.address;
    const target = readTarget(text, peek().url);
    const url =
      typeof target === "string"
        ? (format.reread?.(target) ?? target)
        : target?.protocol === here.protocol && target.host === here.host && format.read(target, here);
    // Encoding makes a URL longer.
    return url ? checkLength(url) : fail("external-url", text);
  }

  function resolve(to: Target | URL): string | undefined {
    try {
      return requireUrl(to);
    } catch {
      return undefined;
    }
  }

  function navigate(
    kind: Entry["kind"],
    to: Target | URL,
    { state, scroll, focus, force }: NavigateOptions = {},
  ): void {
    const history = session();
    history.sync();
    const url = withoutDirective(requireUrl(to));
    const here = peek();
    const isHere = url === here.url;
    const { hash } = splitUrl(`${to}`);
    // A jump within the page keeps the entry's state. Replacing a whole URL is how an app clears that.
    if ((kind === "push" || hash === to) && isJump(url + hash, here.url) && state === undefined)
      state = here.state;
    // A listener that tidies every address has nothing left to do.
    if (history.changes.length && isHere && !force && deepEqual(state, history.entry.state)) return;
    if (history.changes.length > MAX_REDIRECTS) fail("too-many-redirects", to);

    const entry: Entry = {
      address: new URL(format.write(url), history.entry.address),
      state,
      // An empty fragment names the top of the page, and is not kept in the URL.
      scroll: scroll ?? (hash === "#" || undefined),
      focus,
      key: createKey(),
      kind: isHere ? "replace" : kind,
    };
    const attempt = (): void => {
      if (!force && isBlocked(history, entry, attempt)) return;
      history.write(entry);
      announce(history, entry);
    };
    attempt();
  }

  const peek = (): RouterLocation => locate(session().entry);
  const go = (delta: number): void => session().go(delta);
  const onNavigate: SmallRouter["onNavigate"] = (listener) =>
    join(session().listeners, (to, from) => listener(locate(to), locate(from)));

  return {
    session,
    locate,
    // V8 is many times slower to add properties to an object that begins with a spread.
    ...createPending(),
    location: {
      peek,
      subscribe(listener): () => void {
        listener(peek());
        return onNavigate(() => listener(peek()));
      },
    },
    onNavigate,
    resolve,
    go,
    push: (to, options) => navigate("push", to, options),
    replace: (to, options) => navigate("replace", to, options),
    back: () => go(-1),
    forward: () => go(1),
    href: (to) => format.write(requireUrl(to)),
    isInternal: (to): to is InternalTarget => !!resolve(to as Target),
    sync: () => session().sync(),
  };
}
