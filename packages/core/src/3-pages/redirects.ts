import { batch } from "@preact/signals-core";
import { followRedirect } from "../1-small/routers/follow-redirect.js";
import { quietly } from "../1-small/routers/pending.js";
import type { Target } from "../1-small/routers/types.js";
import { fail } from "../diagnostics.js";
import type { Call } from "./call-types.js";
import { redirectOf, settle } from "./calls.js";
import { mayStart } from "./outlet/may-start.js";
import type { Match } from "./outlet/types.js";
import type { Page } from "./page-types.js";
import { departures } from "./redirect-external.js";
import { resolvePage } from "./resolve-page.js";

/** Follows the redirect that `call` gave, if it still stands. Not at once, since this may be in a render. */
export function redirectSoon(page: Page, match: Match, call: Call): void {
  const { redirect } = match.host;

  function follow(): void {
    // A parent's refusal outranks its child's.
    match.parent?.outlet?.advance();
    if (!call.holders.has(match) || !mayStart(match) || resolvePage(page, match, false).value !== call)
      return;

    const { to, status, leave } = redirectOf(call) ?? {};
    try {
      if (redirect && leave) redirect(to as Target, status, true);
      else if (redirect) redirect(to as Target, status);
      else if (!leave) followRedirect(match.host.router ?? fail("no-router"), to as Target, {}, "page");
      else if (!call.isFollowed) leave("replace");
      call.isFollowed = true;
    } catch (error) {
      settle(call, "failed", error);
    }
  }

  // It must not take the place of a redirect by which an action is leaving the document.
  const following = Promise.resolve(departures.get(match.location as object)).then(() => batch(follow));
  // If a render alone led here, setting `pending` could render the table again and so overtake the redirect.
  const isQuiet = match.location === match.outlet?.shown?.location && !match.host.router?.pending.peek();
  match.host.router?.track(quietly(following, isQuiet));
}
