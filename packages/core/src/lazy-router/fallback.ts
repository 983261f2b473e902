import { decodePath } from "../0-routes/paths.js";
import { historyRouter } from "../1-small/routers/history-router.js";
import { MAX_REDIRECTS } from "../1-small/routers/limits.js";
import { shallowEqual } from "../shallow-equal.js";
import { fail } from "./diagnostics.js";
import type { LazyHandler, LazyLocation } from "./types.js";

/** What to do with a location that nothing handles. `hasHandled` tells whether any ever was. */
type Fallback = (unknown: LazyLocation, hasHandled: boolean) => void;

const NOTE_KEY = "wayside.lazy-router";

/** How soon after a note was left a document must have been asked for, to be the answer to it. */
const NOTE_LIFE = 2000;

/** The unknown path from which the last document fell back to this one, if it did. */
function takeNote(): string | undefined {
  try {
    const [path, time] = JSON.parse(sessionStorage.getItem(NOTE_KEY) ?? "[]");
    sessionStorage.removeItem(NOTE_KEY);
    return performance.timeOrigin - time < NOTE_LIFE ? path : undefined;
  } catch {
    return undefined;
  }
}

function leaveNote(path: string): void {
  try {
    sessionStorage.setItem(NOTE_KEY, JSON.stringify([path, Date.now()]));
  } catch {
    // Storage may be switched off, which is no reason to stay on an unknown path.
  }
}

function loadFromServer(href: string): Fallback {
  const target = new URL(href, location.href);
  const isDefault = (path: string): boolean => shallowEqual(decodePath(path), decodePath(target.pathname));
  const wasServedDefault = isDefault(location.pathname);
  // The server, or the default route's own handler, may lead straight back to the unknown path.
  let cameFrom = takeNote();
  for (const type of ["click", "keydown", "popstate"]) {
    window.addEventListener(type, () => (cameFrom = undefined), { capture: true, once: true });
  }

  return ({ path }, hasHandled) => {
    if (wasServedDefault && !hasHandled && isDefault(path)) return;
    if (path === cameFrom) fail("default-loop", path);
    leaveNote(path);
    const isJump = target.hash && target.pathname + target.search === location.pathname + location.search;
    location.replace(target.href);
    // A change of fragment alone asks the server for nothing.
    if (isJump) location.reload();
  };
}

function callAction(action: LazyHandler): Fallback {
  /** Where the action last sent the app, and how many times in a row it has done so. */
  let sentTo: string | undefined;
  let count = 0;

  return (unknown) => {
    count = unknown.key === sentTo ? count + 1 : 0;
    if (count >= MAX_REDIRECTS) fail("default-loop", unknown.path);
    action(unknown.path, unknown, unknown.state);
    const { key } = historyRouter.location.peek();
    sentTo = key === unknown.key ? undefined : key;
  };
}

/** Calls `action`, or with none loads `href` from the server. Neither can go on for ever. */
export function createFallback(href: string, action: LazyHandler | undefined): Fallback {
  return action ? callAction(action) : loadFromServer(href);
}
