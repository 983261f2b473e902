import { isJump, NO_ORIGIN, parseUrl } from "../1-small/routers/urls.js";
import type { Router } from "../2-reactive/types.js";
import { fail } from "../diagnostics.js";
import { Interruption } from "./interruptions.js";

/** A browser asks whether a page may be left within this many milliseconds of being told to leave it. */
const LEAVING_TIME = 1000;

/** Nothing tells a document that it is to stay after all, as for a download, so this long a wait does. */
const STAYING_TIME = 10_000;

let leftAt = 0;

/** For each location that an action has left the document from, what resolves if the document is still here. */
export const departures: WeakMap<object, Promise<void>> = /* @__PURE__ */ new WeakMap();

/** Whether the document is being left by a redirect, which no blocker is asked about. */
export function isRedirectingOut(): boolean {
  return Date.now() - leftAt < LEAVING_TIME;
}

/** After Back, Firefox restores the document at the address of the entry that was replaced, and says nothing. */
function reloadIfRestoredHere(): void {
  const { href } = location;
  addEventListener("pageshow", (event) => event.persisted && location.href === href && location.reload());
}

/**
 * Throw this in a guard, loader or action to leave the app for an http(s) URL, or for a path on this
 * origin that the server answers. A server answers with `status`.
 */
export function redirectExternal(url: string | URL, status = 302): Interruption {
  const isPath = `${url}`[0] === "/";
  const parsed = parseUrl(`${url}`, isPath ? NO_ORIGIN : undefined);
  const href = parsed?.origin === NO_ORIGIN ? parsed.href.slice(NO_ORIGIN.length) : parsed?.href;
  // What `//host` means depends on who reads it.
  if (!href || !(isPath ? /^\/(?!\/)/ : /^https?:/).test(href)) fail("bad-redirect", url);

  const interruption = new Interruption(status, href);
  interruption.leave = (how) => {
    leftAt = Date.now();
    if (how === "replace") reloadIfRestoredHere();
    const stays = isJump(new URL(href, location.href).href, location.href);
    location[how](href);
    // For a fragment of this document, the browser has only moved the address and asked the server nothing.
    if (stays) location.reload();
  };
  return interruption;
}

/**
 * Follows an interruption from `redirectExternal` in a new history entry, or for any other gives nothing.
 * The promise resolves if the document stays, or when Back restores it.
 */
export function leaveFor(redirect: Interruption, router: Router): Promise<void> | undefined {
  if (!redirect.leave) return;
  redirect.leave("assign");
  const departure = new Promise<void>((resolve) => {
    setTimeout(resolve, STAYING_TIME);
    addEventListener("pageshow", (event) => event.persisted && resolve());
  });
  departures.set(router.location.peek(), departure);
  return departure;
}
