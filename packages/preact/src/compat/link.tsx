import type { Router } from "@wayside/core";
import { isScriptUrl, splitUrl } from "@wayside/core/internal";
import type { JSX, VNode } from "preact";
import { useContext } from "preact/hooks";
import { routerContext } from "../2-reactive/use-router.js";
import { isRouted, routeClick } from "./clicks.js";
import { exec } from "./exec.js";
import { mounted } from "./mounted.js";
import { isHandled, pageRouter } from "./navigation.js";
import { useRouter } from "./use-router.js";

/** The props of Link: these, and every attribute of an anchor. */
export interface LinkProps extends Omit<JSX.IntrinsicElements["a"], "href" | "role"> {
  href?: JSX.IntrinsicElements["base"]["href"];
  role?: JSX.IntrinsicElements["div"]["role"];
  /** Added to `class` while the URL matches `href` or `path`. */
  activeClassName?: string;
  /** Another name for `activeClassName`. */
  activeClass?: string;
  /** A pattern for further URLs at which the link is active. */
  path?: string;
}

/** An attribute's value, which may have been given as a signal. */
function read(value: LinkProps["href"]): string | undefined {
  return typeof value === "object" ? value?.value : value;
}

/** Whether a custom history, which would write `url` in its own way, has no page for it. */
function isOutsideHistory(router: Router, url: string): boolean {
  return mounted.peek().some((other) => other.router === router && other.history) && !isHandled(router, url);
}

/** An `<a>` that knows the base or history, and whether it is active. */
export function Link({ activeClassName, activeClass, path, className, ...rest }: LinkProps): VNode {
  const [{ url: current }] = useRouter();
  const router = useContext(routerContext) ?? pageRouter(mounted.value);
  const href = read(rest.href);
  const url = isRouted(href) ? router?.resolve(href) : undefined;

  const patterns = [path, href && splitUrl(href).path];
  const isActive = current && patterns.some((pattern) => pattern && exec(current, pattern));
  const classes = [read(rest.class ?? className), isActive && (activeClass ?? activeClassName)];

  const anchor = { ...rest } as JSX.IntrinsicElements["a"];
  anchor.class = classes.filter(Boolean).join(" ") || undefined;
  // A target may have come from the query.
  if (isScriptUrl(`${href}`)) anchor.href = undefined;
  if (router && url) {
    // A link that is meant for the server keeps the address that it was given.
    const isNative = "data-native" in rest || "native" in rest || rest.download !== undefined;
    if (!isNative && !isOutsideHistory(router, url)) anchor.href = router.href(url);
    anchor.onClick = (event) => {
      rest.onClick?.(event);
      routeClick(event, router, url);
    };
  }
  return <a {...anchor} />;
}
