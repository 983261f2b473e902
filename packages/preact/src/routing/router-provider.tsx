import { computed } from "@preact/signals";
import { claimClick, type Host, type PageContext, type Router, rootPlace } from "@wayside/core";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { routedContext, routerContext, type Scope, scopeContext } from "./contexts.js";
import { useKept } from "./passes.js";

/** The props that every provider takes. */
export interface ProviderProps {
  /** Which plain `<a>` clicks to route: all inside the base, none, or those that a function accepts. */
  links?: boolean | ((url: URL) => boolean);
  /** Handed to every guard and loader. */
  context?: PageContext;
  children?: ComponentChildren;
}

function createRootScope(router: Router): Scope {
  const host: Host = { router };
  // Other code may have changed the address since this router last looked.
  router.sync();
  return computed(() => rootPlace(host, router.location.value));
}

/** Supplies a router that you made yourself to the views, hooks and links below it. */
export function RouterProvider({
  router,
  links = true,
  context,
  children,
}: ProviderProps & { router: Router }): VNode {
  const [scope, passes] = useKept(() => createRootScope(router), "scope", router);
  const { host, routed } = scope.value;
  host.context = context;
  passes?.prepare(host);

  useLayoutEffect(() => {
    if (!links) return;
    const onClick = (event: MouseEvent): void => {
      const url = claimClick(event, router, { accept: links === true ? undefined : links });
      if (url) router.push(url);
    };
    document.addEventListener("click", onClick);
    return () => document.removeEventListener("click", onClick);
  }, [router, links]);

  // Preact skips a component whose element is the same, but not a DOM element's children.
  const content = useMemo(
    () => (
      <routerContext.Provider value={router}>
        <scopeContext.Provider value={scope}>{children}</scopeContext.Provider>
      </routerContext.Provider>
    ),
    [scope, children],
  );
  return <routedContext.Provider value={routed}>{content}</routedContext.Provider>;
}
