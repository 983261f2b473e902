import { computed } from "@preact/signals";
import type { PageContext, Router } from "@wayside/core";
import { claimClick, type Host, rootContext, rootMatch, setContext } from "@wayside/core/internal";
import { Component, type ComponentChildren, type VNode } from "preact";
import { useKept } from "../../compat/use-kept.js";
import { routedContext, routerContext, type Scope, scopeContext } from "./contexts.js";
import { useHydration, usePasses } from "./passes.js";

/** The props that every provider takes. */
export interface ProviderProps {
  /** Which plain `<a>` clicks to route: all inside the base, none, or those that a function accepts. */
  links?: boolean | ((url: URL) => boolean);
  /** Handed to every guard and loader. Those that read it run again when what it holds changes. */
  context?: PageContext;
  children?: ComponentChildren;
}

function createRootScope(router: Router): Scope {
  const host: Host = { router };
  // Other code may have changed the address since this router last looked.
  router.sync();
  return computed(() => rootMatch(host, rootContext(router.location.value), router.location.value));
}

/**
 * The only part of a provider that a navigation renders. It also takes clicks on plain anchors, which an
 * effect would stop doing while a Suspense hides it.
 */
class Routed extends Component<Pick<ProviderProps, "links" | "children"> & { scope: Scope }> {
  readonly #onClick = (event: MouseEvent): void => {
    const { scope, links = true } = this.props;
    const router = scope.peek().host.router as Router;
    const url = links && claimClick(event, router, { accept: links === true ? undefined : links });
    if (url) router.push(url);
  };

  override componentDidMount(): void {
    document.addEventListener("click", this.#onClick);
  }

  override componentWillUnmount(): void {
    document.removeEventListener("click", this.#onClick);
  }

  override render(): VNode {
    const { scope, children } = this.props;
    return <routedContext.Provider value={scope.value.routed}>{children}</routedContext.Provider>;
  }
}

/** Supplies a router that you made yourself to the views, hooks and links below it. */
export function RouterProvider(
  this: unknown,
  { router, links, context, children }: ProviderProps & { router: Router },
): VNode {
  const passes = usePasses();
  const scope = useKept(this, () => createRootScope(router), "scope", [router]);
  const { host } = scope.peek();
  useHydration()?.adopt?.(host);
  if (passes) passes.prepare(host, context);
  else setContext(host, context);

  return (
    <Routed scope={scope} links={links}>
      <routerContext.Provider value={router}>
        <scopeContext.Provider value={scope}>{children}</scopeContext.Provider>
      </routerContext.Provider>
    </Routed>
  );
}
