import type { RoutedContext, TableLike } from "@wayside/core";
import {
  createOutlet,
  grow,
  type Match,
  type Outlet,
  pageViews,
  type Result,
  withoutEntry,
} from "@wayside/core/internal";
import { Component, type ComponentChild, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { routedContext, type Scope, scopeContext } from "../1-small/routing/contexts.js";
import { Mount, toElement } from "../1-small/routing/mount.js";
import { isStringRender } from "../1-small/routing/stage.js";
import { Swap } from "../1-small/routing/swap.js";
import { checkView } from "../1-small/warnings/warnings.js";
import { follow } from "../2-reactive/follow.js";
import { fail } from "../diagnostics.js";
import { Placeholder } from "./placeholder.js";
import { type Stage, useStage } from "./stage.js";
import type { RouterViewProps } from "./view-props.js";

const NO_ROUTES: TableLike = [];

/** The component or element for a result, and its props. */
function contentFor(outlet: Outlet, result: Result, props: RouterViewProps): [unknown, object | null] {
  if (result.status === "ready") {
    const params = outlet.shown?.entry?.params;
    if (result.value || !result.children)
      return [result.value, "data" in result ? { params, data: result.data } : { params }];
    // A page with no component is only a view of its children.
    return [RouterView, { ...props, routes: undefined, discover: undefined }];
  }
  if (result.status !== "failed")
    return [(result.status === "denied" && props.denied) || props.fallback, null];
  if (!props.error) throw result.value;
  return [props.error, { error: result.value, retry: outlet.retry }];
}

/** The table that the page of `match` declares as its `children`. */
function declaredBy(match: Match): TableLike | undefined {
  return (
    match.entry &&
    ((match.entry.value as Pick<Result, "children"> | undefined)?.children ?? match.view?.result?.children)
  );
}

interface OutletViewProps {
  given: RouterViewProps;
  scope: Scope | undefined;
  stage: Stage | undefined;
}

/**
 * Drives an outlet and renders what it shows. It is a class because only an instance lasts exactly as
 * long as its view: a Suspense cleans up the effects of what it hides, and on Preact 10 wipes its hooks.
 */
class OutletView extends Component<OutletViewProps> {
  /** Read here and not above, since after a Suspense a context's provider may not tell of a change. */
  static override contextType = routedContext;

  readonly #outlet = this.props.stage?.keep?.(createOutlet, this.props.scope?.peek().view) ?? createOutlet();
  readonly #onChange = (): void => this.forceUpdate();
  /** Whether the view has an `error` to show, and is not showing it already. */
  #catches = false;
  /** Where the view's `fallback` and the like stand, and the match that it was made from. */
  #beside: [shown: Match, match: Match] | undefined;

  readonly #onError = (error: unknown): void => {
    if (!this.#catches) throw error;
    this.#outlet.fail({ status: "failed", value: error });
  };

  /** Takes an error from the `pending` content. A page's is caught by its Mount, which is then replaced. */
  override componentDidCatch(error: unknown): void {
    this.#onError(error);
  }

  /** Signals would skip it when a Suspense shows it again, and the effects inside would not be restored. */
  override shouldComponentUpdate(): boolean {
    return true;
  }

  override componentWillUnmount(): void {
    this.#outlet.close();
  }

  override render({ given, scope, stage }: OutletViewProps): ComponentChild {
    const routed: RoutedContext = this.context ?? fail("no-provider", "RouterView");
    const outlet = this.#outlet;
    const passes = stage?.passes;
    const above: Match | undefined = scope && follow(scope);
    // Guards and loaders are given the router, which a small provider may have made.
    if (above?.host.router) grow(above.host.router);
    const source = given.routes && "value" in given.routes ? given.routes : undefined;
    const own = source ? source.value : (given.routes as TableLike | undefined);
    const declared = above && declaredBy(above);
    const table = own ?? declared ?? (given.discover ? NO_ROUTES : fail("no-routes"));

    outlet.update({
      above,
      routed,
      table,
      source,
      isDeclared: table === declared,
      inputs: given.inputs,
      discover: given.discover,
      hasFallback: given.fallback !== undefined,
      onChange: this.#onChange,
    });
    const views: RouterViewProps = { ...given, ...(pageViews(outlet) as RouterViewProps) };
    const result = passes ? passes.inspect(outlet, views) : outlet.result;
    const isCopy = isStringRender(passes);
    if (process.env.NODE_ENV !== "production" && !isCopy) checkView(outlet);

    this.#catches = !!views.error && result?.status !== "failed";
    const pending = views.pending && <Placeholder>{toElement(views.pending, null, isCopy)}</Placeholder>;
    let match = outlet.shown;
    if (!result || !match) return <Swap id={[]}>{pending}</Swap>;

    if (result.status !== "ready") {
      if (this.#beside?.[0] !== match) this.#beside = [match, withoutEntry(match)];
      match = this.#beside[1];
    }
    const [content, contentProps] = contentFor(outlet, result, views);
    const { type, key } = (content ?? {}) as Partial<VNode>;
    const hasThrown = result.status === "failed" && result !== outlet.progress;
    return (
      <Swap id={[outlet.key, type, key]} isFailure={hasThrown}>
        <Mount
          key={outlet.key}
          {...{ match, content, contentProps, pending, isCopy }}
          catchError={this.#onError}
        />
      </Swap>
    );
  }
}

/** Shows the first entry of `routes` that matches the rest of the path. Views nest to any depth. */
export function RouterView(props: RouterViewProps): VNode | null {
  return <OutletView given={props} scope={useContext(scopeContext)} stage={useStage()} />;
}
