import { lazy, PatternRoute, type RouteTable } from "@wayside/core";
import { createOutlet } from "@wayside/core/internal";
import { type ComponentChildren, type ComponentType, h, isValidElement, type VNode } from "preact";
import { useContext, useLayoutEffect, useMemo } from "preact/hooks";
import { scopeContext } from "../1-small/routing/contexts.js";
import { useRerender } from "../1-small/routing/use-rerender.js";
import { follow } from "../2-reactive/follow.js";
import { changeContext } from "./contexts.js";
import { fail } from "./diagnostics.js";
import type { RoutableProps } from "./types.js";

// biome-ignore lint/suspicious/noExplicitAny: each page has props of its own
type Page = ComponentType<any>;
type Loading = PromiseLike<Page | { default: Page }>;

/** The props of AsyncRoute. Any others go to the page. */
export interface AsyncRouteProps extends RoutableProps {
  /** Gives the page or its module, by a promise or through `callback`. */
  getComponent?(
    url: string,
    callback: (loaded: Page | { component: Page }) => void,
    props: Record<string, unknown>,
    // biome-ignore lint/suspicious/noConfusingVoidType: one that uses the callback returns nothing
  ): Loading | Page | void;
  /** The page, or a function that returns a promise of it or of its module. */
  component?: Page | (() => Loading);
  /** Shown until the page is there. */
  loading?: (() => ComponentChildren) | VNode;
  [prop: string]: unknown;
}

function isLoading(value: unknown): value is Loading {
  return !!(value as Loading | undefined)?.then;
}

/** Calls `getComponent`, whichever way it answers. A page that is there at once needs no wait. */
function request(props: AsyncRouteProps): Page | Loading {
  let atOnce: Page | undefined;
  let deliver = (page: Page): void => {
    atOnce = page;
  };
  const returned = props.getComponent?.(
    props.url as string,
    (loaded) => deliver(typeof loaded === "function" ? loaded : loaded?.component),
    props,
  );
  if (typeof returned === "function") return returned;
  // The first answer counts: a promise may only lead to the callback, as in `.then(callback)`.
  return (
    atOnce ??
    new Promise<Page>((resolve, reject) => {
      deliver = resolve;
      if (isLoading(returned)) returned.then((loaded) => resolve(loaded as Page), reject);
    })
  );
}

/** A table whose one page is `first`, or after a failure what `again` gives. */
function tableFor(first: Loading, again: () => unknown): RouteTable {
  const started = [first];
  return [[new PatternRoute("*"), lazy(async () => started.pop() ?? again())]];
}

/** Keeps a `loading` written inline from being remounted at each render. */
function Placeholder({ render }: { render: () => ComponentChildren }): ComponentChildren {
  return render();
}

function Loader(this: unknown, props: AsyncRouteProps, context: unknown): ComponentChildren {
  const { getComponent, component, loading, ...pageProps } = props;
  const scope = useContext(scopeContext);
  const above = scope && follow(scope);
  const onChange = useRerender();
  const outlet = useMemo(createOutlet, []);
  useLayoutEffect(() => outlet.close, []);
  // Only the first render's functions count, since they are usually written inline.
  const own = useMemo((): { page?: Page; call?: unknown; table?: RouteTable } => {
    if (typeof getComponent === "function") {
      const answer = request(props);
      return isLoading(answer) ? { table: tableFor(answer, () => request(props)) } : { page: answer };
    }
    if (typeof component !== "function") fail("bad-component", props.path);
    return component.prototype?.render ? { page: component as Page } : { call: component };
  }, []);
  const nowhere = useMemo(() => ({ path: "", rest: "", params: new URLSearchParams(), rawParams: "" }), []);

  if (own.page) return h(own.page, pageProps);
  if (!own.table) {
    // Only calling a function tells a page from an importer. A page's hooks follow those above.
    const call = (): unknown => Reflect.apply(own.call as () => unknown, this, [pageProps, context]);
    const result = call();
    if (!isLoading(result)) return result as ComponentChildren;
    own.table = tableFor(result, call);
  }

  outlet.update({ above, routed: above?.routed ?? nowhere, table: own.table, onChange });
  const { status, value } = outlet.progress ?? {};
  if (status === "failed") throw value;
  if (status === "ready") return h(value as Page, pageProps);
  return typeof loading === "function"
    ? h(Placeholder, { render: loading })
    : isValidElement(loading) && loading;
}

/** A route whose page is fetched when it is first shown. A failure goes to the nearest error boundary. */
export function AsyncRoute(props: AsyncRouteProps): VNode {
  // The key keeps one route from showing the page that another loaded.
  // It is not `props.path`, which a parameter of that name replaces.
  const key = useContext(changeContext)?.path ?? props.path;
  return h(Loader, { ...props, key }) as VNode;
}
