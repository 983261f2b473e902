import { claimClick, decodePath, type NavigateOptions, type Place, type Target } from "@wayside/core";
import type { JSX, Ref, VNode } from "preact";
import { fail, warn } from "../diagnostics.js";
import { locationAt, useScope, useWatch } from "../hooks/use-place.js";
import { forwardRef } from "./forward-ref.js";
import { fromPlace } from "./from-place.js";

/** The props of Link: these, and every attribute of an anchor. */
export interface LinkProps
  extends Omit<JSX.IntrinsicElements["a"], "href" | "role" | "ref" | "preload">,
    Pick<NavigateOptions, "state" | "scroll"> {
  /** Where it leads. Without a leading slash it starts from the routed path. */
  href: Target;
  /** Added to `class` while the link is active: on its own path or below it. */
  activeClass?: string;
  /** Be active only on its own path. */
  exact?: boolean;
  /** Replace the current history entry. */
  replace?: boolean;
  /** With Preload: warm the page as soon as the link is visible, or never. */
  preload?: boolean | "visible";
  role?: JSX.IntrinsicElements["div"]["role"];
  ref?: Ref<HTMLAnchorElement>;
}

type Activity = "current" | "ancestor" | undefined;

/** Every link asks about the same path in turn, so its segments are kept from one to the next. */
let lastPath: string | undefined;
let lastSegments: string[] = [];

function activityAt(place: Place, target: string[]): Activity {
  const { path } = locationAt(place);
  if (path !== lastPath) {
    lastPath = path;
    lastSegments = decodePath(path);
  }
  for (let index = target.length; index--; ) if (target[index] !== lastSegments[index]) return;
  if (target.length === lastSegments.length) return "current";
  // Everything is below the root, which would make its link always active.
  return target.length ? "ancestor" : undefined;
}

/** The `href` for a target outside the app, or none if following it would run a script. */
function externalHref(href: string): string | undefined {
  if (!/^javascript:/i.test(href.replace(/[\0- ]/g, ""))) return href;
  if (process.env.NODE_ENV !== "production") warn("script-link", href);
}

/** A real `<a>` that knows the base, the routed path, and whether it is active. */
export function Link(this: unknown, props: LinkProps): VNode {
  forwardRef(this, props as { ref?: Ref<never> });
  const { href, activeClass, exact, replace, state, scroll, preload, className, ...rest } = props;
  const scope = useScope("Link");
  const place = scope.peek();
  const router = place.host.router ?? fail("no-provider", "Link");

  const target = fromPlace(href, place);
  const url = router.resolve(target);
  const segments = url ? decodePath(url.split(/[?#]/, 1)[0] as string) : undefined;
  const shownAt = (at: Place): Activity => {
    const activity = segments && activityAt(at, segments);
    return activity === "current" || (activeClass && !exact) ? activity : undefined;
  };
  const activity = shownAt(place);
  useWatch(
    scope,
    (next) => shownAt(next) !== activity || (target !== href && fromPlace(href, next) !== target),
  );

  const anchor = rest as JSX.IntrinsicElements["a"] & { "data-preload"?: string };
  const ownClass = rest.class ?? className;
  const { onClick } = rest;
  anchor.href = url ? router.href(url) : externalHref(String(target));
  anchor.class = activity && activeClass ? `${ownClass ?? ""} ${activeClass}`.trim() : ownClass;
  if (activity === "current") anchor["aria-current"] ??= "page";
  if (preload !== undefined) anchor["data-preload"] = String(preload);
  anchor.onClick = (event) => {
    onClick?.(event);
    const fragments = replace || state !== undefined || scroll === false;
    if (url && claimClick(event, router, { url, fragments })) {
      router[replace ? "replace" : "push"](url, { state, scroll });
    }
  };
  return <a {...anchor} />;
}
