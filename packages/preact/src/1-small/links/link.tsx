import {
  agreesWith,
  claimClick,
  comparablePath,
  isScriptUrl,
  type LinkActivity,
  linkActivity,
  type Match,
  type NavigateOptions,
  type Target,
} from "@wayside/core/internal/small";
import type { JSX, Ref, VNode } from "preact";
import { fail, warn } from "../../diagnostics.js";
import { locationAt, useScope, useWatch } from "../hooks/use-scope.js";
import { scopeContext } from "../routing/contexts.js";
import { useInstance } from "../routing/use-rerender.js";
import { forwardRef } from "./forward-ref.js";
import { fromMatch } from "./from-match.js";
import { markPending } from "./mark-pending.js";

/** The props of Link: these, and every attribute of an anchor. */
export interface LinkProps
  extends Omit<JSX.IntrinsicElements["a"], "href" | "role" | "ref" | "preload">,
    Pick<NavigateOptions, "state" | "scroll" | "focus"> {
  /** Where it leads. Without a leading slash it starts from the routed path. */
  href: Target | URL;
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

/** Every link on a page asks about the same path in turn, so the answer is kept from one to the next. */
let lastPath: string | undefined;
let lastComparable = "";

function currentPath(match: Match): string {
  const { path } = locationAt(match);
  if (path !== lastPath) {
    lastPath = path;
    lastComparable = comparablePath(path);
  }
  return lastComparable;
}

/** The `href` for a target outside the app, or none if following it would run a script. */
function externalHref(target: Target | undefined): string | undefined {
  const href = target && `${target}`;
  if (!href || !isScriptUrl(href)) return href;
  if (process.env.NODE_ENV !== "production") warn("script-link", href);
}

/** A real `<a>` that knows the base, the routed path, and whether it is active. */
export function Link(this: unknown, props: LinkProps): VNode {
  forwardRef(this, props as { ref?: Ref<never> });
  const { href, activeClass, exact, replace, state, scroll, focus, preload, className, ...rest } = props;
  const scope = useScope("Link", this);
  const match = scope.peek();
  const router = match.host.router ?? fail("no-provider", "Link");

  const target = fromMatch(href, match);
  const isRelative = typeof href === "string" && href[0] !== "/";
  const url = router.resolve(target);
  const path = url && comparablePath(url);
  const shownAt = (at: Match): LinkActivity => {
    const activity = path === undefined ? path : linkActivity(path, currentPath(at));
    if (activity !== "current") return activeClass && !exact ? activity : undefined;
    // On its own path with another query or fragment, it is active without being current.
    return agreesWith(url as string, locationAt(at)) ? activity : "ancestor";
  };
  const activity = shownAt(match);
  const cares = (next: Match): boolean =>
    next !== match && (shownAt(next) !== activity || (isRelative && fromMatch(href, next) !== target));
  // A server's match never moves, and with hundreds of links a hook is much of a request's time.
  if (!match.host.isStatic) useWatch(scope, cares, useInstance(this));

  const ownClass = rest.class ?? className;
  const onClick: LinkProps["onClick"] = (event) => {
    rest.onClick?.(event);
    const fragments = replace || state !== undefined || scroll === false || focus === false;
    if (url && claimClick(event, router, { url, fragments })) {
      markPending(event.currentTarget, router, url);
      router[replace ? "replace" : "push"](url, {
        state,
        focus,
        scroll: scroll ?? (href === "#" || undefined),
      });
    }
  };

  return (
    <a
      href={url ? router.href(url) : externalHref(target)}
      aria-current={activity === "current" ? "page" : undefined}
      data-preload={preload === undefined ? preload : `${preload}`}
      {...(rest as object)}
      class={activity && activeClass ? `${ownClass ?? ""} ${activeClass}`.trim() : ownClass}
      onClick={onClick}
    />
  );
}

Object.assign(Link, { contextType: scopeContext });
