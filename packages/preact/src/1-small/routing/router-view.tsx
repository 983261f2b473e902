import {
  type Code,
  createMatch,
  createWaiting,
  entryBelow,
  isSameEntry,
  type Match,
  type Result,
  type RoutedContext,
  rootMatch,
  shallowEqual,
  type View,
  viewsOf,
  withoutEntry,
} from "@wayside/core/internal/small";
import { Component, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { fail } from "../../diagnostics.js";
import { checkView } from "../warnings/warnings.js";
import { routedContext, type Scope, scopeContext } from "./contexts.js";
import { Mount, toElement } from "./mount.js";
import { isStringRender, stageContext } from "./stage.js";
import { Swap } from "./swap.js";
import type { RouterViewProps } from "./view-props.js";

/** It throws for a `page`, whose guard would go unasked. */
export function refusePage(entry: Match["entry"]): void {
  const value = entry?.value as { openVisit?: unknown; importer?: unknown } | undefined;
  if (value?.openVisit && !value.importer) fail("needs-main", entry?.route.source);
}

/** How far a match has come. Only a `lazy` takes time. */
function resolve(match: Match): Result {
  const { entry } = match;
  const value = entry?.value as Code | undefined;
  try {
    refusePage(entry);
  } catch (error) {
    return { status: "failed", value: error };
  }
  return value?.importer ? value.resolve(match, true) : { status: entry ? "ready" : "unmatched", value };
}

type Props = RouterViewProps & { scope?: Scope };

/** It is a class because only an instance lasts exactly as long as its view: a Suspense cleans up effects. */
class SmallView extends Component<Props> implements View {
  static override contextType = routedContext;

  declare request: View["request"];
  declare current: Match;
  declare shown: Match | undefined;
  declare result: Result | undefined;
  declare key: object;
  /** While these stay the same, so does `current`. */
  #inputs: unknown[] | undefined;
  #unsubscribe: (() => void) | undefined;
  readonly #setWaiting = createWaiting();
  readonly #wake = (): void => this.forceUpdate();

  readonly #retry = (): void => {
    this.current = { ...this.current, attempt: {} };
    this.#show();
    this.#wake();
  };

  readonly #onError = (error: unknown): void => {
    if (!this.props.error || this.result?.status === "failed") throw error;
    this.fail({ status: "failed", value: error });
  };

  fail(result: Result): void {
    this.#show(this.shown ?? this.current, result);
    this.#wake();
  }

  #show(match?: Match, result?: Result): void {
    if (!isSameEntry(match?.entry, this.shown?.entry) || result?.status !== this.result?.status)
      this.key = {};
    this.shown = match;
    this.result = result;
    this.current.host.onShow?.();
  }

  override componentDidMount(): void {
    // A context does not tell of a change while a Suspense hides the view, or if it was provided by hand.
    this.#unsubscribe = this.props.scope?.subscribe((above) => above === this.request?.above || this.#wake());
  }

  override componentWillUnmount(): void {
    this.#unsubscribe?.();
    const { host } = this.current;
    viewsOf(host.router ?? host).delete(this);
    this.#setWaiting();
    this.#show();
  }

  #match(table: Props["routes"], above: Match, given: RoutedContext): Match {
    const last: Match | undefined = this.current;
    const entry = entryBelow(above, table, given);
    // The page renders again only when its `params` are a new object.
    if (entry && shallowEqual(entry.params, last?.entry?.params)) entry.params = last.entry?.params;
    const inputs = [above, given, entry?.value, entry?.params];
    if (shallowEqual(inputs, this.#inputs)) return last;

    this.#inputs = inputs;
    const { attempt } = above.attempt === last?.parent?.attempt ? last : above;
    return createMatch(above, entry, { given, attempt, view: this, wake: this.#wake });
  }

  override render({ routes, fallback, pending, error, scope }: Props): VNode {
    const routed: RoutedContext = this.context ?? fail("no-provider", "RouterView");
    const above = scope?.peek() ?? rootMatch({}, routed);
    const current = this.#match(routes, above, routed);
    const { host } = current;
    this.current = current;
    this.request = { above, table: routes, hasFallback: !!fallback };
    viewsOf(host.router ?? host).add(this);

    const last = this.shown;
    if (last !== current) {
      const next = resolve(current);
      const isWaiting = next.status === "loading" || (last && host.delaySwap?.(last, current));
      // A `lazy` that a render has written again is not pending, or an app that shows that would never rest.
      this.#setWaiting(isWaiting ? host.router : undefined, last && last.location === current.location);
      if (!isWaiting) {
        host.beforeSwap?.(current);
        this.#show(current, next);
      }
    }
    if (process.env.NODE_ENV !== "production" && !isStringRender()) checkView(this);

    const { shown = current, result } = this;
    const { status, value } = result ?? {};
    if (status === "failed" && !error) throw value;
    const isReady = status === "ready";
    const [content, contentProps = null] = isReady
      ? [value, { params: shown.entry?.params }]
      : status === "failed"
        ? [error, { error: value, retry: this.#retry }]
        : [result ? fallback : pending];
    return (
      <Swap id={[this.key]} isFailure={status === "failed"}>
        <Mount
          key={this.key}
          match={isReady ? shown : withoutEntry(shown)}
          content={content}
          contentProps={contentProps}
          pending={result && toElement(pending, null)}
          isCopy={isStringRender()}
          catchError={this.#onError}
        />
      </Swap>
    );
  }
}

/** Shows the first entry of `routes` that matches the rest of the path. Views nest to any depth. */
export function RouterView(props: RouterViewProps): VNode {
  const View = useContext(stageContext)?.View ?? SmallView;
  return <View {...props} scope={useContext(scopeContext)} />;
}
