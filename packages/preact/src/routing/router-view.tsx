import { type ReadonlySignal, type Signal, signal } from "@preact/signals";
import {
  createOutlet,
  type Deferred,
  isSameEntry,
  type Outcome,
  type Place,
  type RouteTable,
  shallowEqual,
  type TableLike,
  type Visit,
} from "@wayside/core";
import { type ComponentChild, type ComponentType, h, type VNode } from "preact";
import { useContext, useErrorBoundary, useLayoutEffect, useRef } from "preact/hooks";
import { useViewWarnings } from "../devtools/warnings.js";
import { fail } from "../diagnostics.js";
import { routedContext, scopeContext } from "./contexts.js";
import { useKept } from "./passes.js";
import { useRerender } from "./use-rerender.js";

/** What a view's table may hold: a component, an element, or what `lazy` and `page` make. */
// biome-ignore lint/suspicious/noExplicitAny: each entry's component has props of its own
export type View = ComponentType<any> | VNode | Deferred;

/** A table for a RouterView. */
export type Routes = RouteTable<View>;

/** The props of a view's `error` component. */
export interface ErrorProps {
  error: unknown;
  /** Tries the page again. */
  retry: () => void;
}

/** The props of RouterView. */
export interface RouterViewProps {
  /** The table. Leave it out inside a page that declares `children`. */
  routes?: TableLike<View> | ReadonlySignal<TableLike<View>>;
  /** Shown when nothing matches, and for `notFound()`. */
  fallback?: ComponentType | VNode;
  /** Shown while a page loads and there is no earlier one to keep. */
  pending?: ComponentType | VNode;
  /** Shown when a page fails to load or render. Without it, the error goes up. */
  error?: ComponentType<ErrorProps> | VNode;
  /** Shown when a guard refuses. Without it, `fallback` is. */
  denied?: ComponentType | VNode;
  /** Asked once for a path that nothing matches. Its entries join the table. */
  discover?: (path: string) => Promise<TableLike<View> | undefined> | TableLike<View> | undefined;
  /** Further values whose change makes the view match again. */
  inputs?: readonly unknown[];
}

/** One stay of a page on screen. */
interface Mount {
  readonly scope: Signal<Place>;
  readonly match: Visit["match"];
  /** A change in these ends the stay. */
  readonly identity: unknown[];
  /** While these stay the same, so does `element`, and Preact skips the page. */
  inputs?: unknown[];
  element?: VNode;
}

function toElement(content: unknown, props: object | null): ComponentChild {
  return typeof content === "function" ? h(content as ComponentType, props) : (content as ComponentChild);
}

/** The component or element for an outcome, and its props. */
function contentFor(visit: Visit, outcome: Outcome, props: RouterViewProps): [unknown, object | null] {
  const { status, value } = outcome;
  if (status === "ready") {
    if (value || !outcome.children) return [value, { params: visit.match?.params, ...outcome.props }];
    // A page with no component is only a view of its children.
    return [RouterView, { ...props, routes: undefined, discover: undefined }];
  }
  if (status !== "failed") return [(status === "denied" && props.denied) || props.fallback, null];
  if (!props.error) throw value;
  return [props.error, { error: value, retry: visit.outlet?.retry }];
}

/** Shows the first entry of `routes` that matches the rest of the path. Views nest to any depth. */
export function RouterView(props: RouterViewProps): VNode | null {
  const { routes, inputs, discover } = props;
  const routed = useContext(routedContext) ?? fail("no-provider", "RouterView");
  const above = useContext(scopeContext)?.value;
  const onChange = useRerender();
  const [outlet, passes] = useKept(createOutlet, above?.outlet);
  const mounted = useRef<Mount | undefined>(undefined);

  useLayoutEffect(() => outlet.close, []);
  useErrorBoundary((error) => {
    if (!props.error) throw error;
    outlet.fail(error);
  });

  const given = routes && "value" in routes ? routes.value : routes;
  const table = given ?? above?.outcome?.children ?? (discover ? outlet.discovered : fail("no-routes"));
  outlet.update({ above, routed, table, inputs, discover, onChange });
  passes?.inspect(outlet, props);
  if (process.env.NODE_ENV !== "production") useViewWarnings(outlet);

  const visit = outlet.shown;
  const outcome = visit?.outcome;
  if (!outcome) {
    mounted.current = undefined;
    return toElement(props.pending, null) as VNode | null;
  }

  const isReady = outcome.status === "ready";
  const place = isReady ? visit : visit.parent;
  const [content, contentProps] = contentFor(visit, outcome, props);
  const identity = [outcome.status, isReady && typeof content === "function" && content];

  let mount = mounted.current;
  if (!mount || !isSameEntry(mount.match, visit.match) || !shallowEqual(mount.identity, identity)) {
    mount = mounted.current = { scope: signal(place), match: visit.match, identity };
  }
  mount.scope.value = place;

  const elementInputs = [content, ...Object.values(contentProps ?? {})];
  if (!shallowEqual(mount.inputs, elementInputs)) {
    mount.inputs = elementInputs;
    mount.element = (
      <scopeContext.Provider value={mount.scope}>{toElement(content, contentProps)}</scopeContext.Provider>
    );
  }
  return (
    <routedContext.Provider key={mount} value={place.routed}>
      {mount.element}
    </routedContext.Provider>
  );
}
