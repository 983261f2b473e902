import {
  createStore,
  createWaiting,
  type Match,
  type Store,
  shallowEqual,
} from "@wayside/core/internal/small";
import { Component, type ComponentChild, type ComponentType, Fragment, h } from "preact";
import { routedContext, scopeContext } from "./contexts.js";
import { copyElement } from "./copy-element.js";

/** An element for a component, or else `content` itself. `isCopy` asks for one that has never been rendered. */
export function toElement(content: unknown, props: object | null = null, isCopy?: boolean): ComponentChild {
  if (typeof content === "function") return h(content as ComponentType, props);
  return (isCopy ? copyElement(content) : content) as ComponentChild;
}

interface MountProps {
  /** Where the content stands. */
  match: Match;
  /** A provider's own scope. What it holds is never taken down to wait. */
  scope?: Store<Match>;
  content: unknown;
  contentProps?: object | null;
  pending?: ComponentChild;
  /** Whether this is being rendered to a string. */
  isCopy?: boolean;
  /** Takes an error from the content, or throws it on. */
  catchError(error: unknown): void;
}

/** Why each promise that was thrown has rejected. */
const rejections = /* @__PURE__ */ new WeakMap<object, unknown>();

/**
 * One stay of a page on screen. It gives the page its contexts, skips it while its props are the same,
 * and stands in for a Suspense where there is none.
 */
export class Mount extends Component<MountProps> {
  readonly #scope = createStore(this.props.match);
  readonly #setWaiting = createWaiting();
  /** The promises that the page has thrown and that have not settled. */
  readonly #awaited = new Set<unknown>();
  /** How often the page has been rendered again after waiting. */
  #retries = 0;
  /** What `#retries` was in the page's first render at its location. */
  #firstTry = 0;
  #hasShown = !!this.props.scope;
  /** Whether the page has yet to take over all of a server's nodes, which stay while it waits. */
  #isHydrating = this.props.match.host.isHydrating;
  #key = 0;
  #hasCaught = false;
  /** While these stay the same, so does `#element`, and Preact skips the page. */
  #inputs: unknown[] | undefined;
  #element: ComponentChild;

  override componentDidCatch(thrown: PromiseLike<unknown> | undefined): void {
    if (!thrown?.then) this.props.catchError(thrown);
    else if (rejections.has(thrown)) this.props.catchError(rejections.get(thrown));
    else this.#waitFor(thrown);
    this.#hasCaught = true;
    this.forceUpdate();
  }

  #waitFor(thrown: PromiseLike<unknown>): void {
    const end = (): void => {
      if (!this.#awaited.delete(thrown) || this.#awaited.size) return;
      this.#retries++;
      this.forceUpdate();
    };
    thrown.then(end, (reason) => {
      rejections.set(thrown, reason);
      end();
    });
    this.#awaited.add(thrown);
    this.#setWaiting(this.props.match.host.router, this.#isHydrating);
  }

  override componentDidMount(): void {
    this.componentDidUpdate();
  }

  override componentDidUpdate(): void {
    if (this.#awaited.size || this.#retries !== this.#inputs?.[0]) return;
    this.#hasShown = true;
    this.#isHydrating = false;
    this.#setWaiting();
  }

  override componentWillUnmount(): void {
    this.#awaited.clear();
    this.#setWaiting();
  }

  override render({
    match,
    scope = this.#scope,
    content,
    contentProps,
    pending,
    isCopy,
  }: MountProps): ComponentChild {
    const hasMoved = match.location !== this.#scope.peek().location;
    this.#scope.set(match);
    scope.set(match);
    // What the page was waiting for may be of no use to it any more.
    if (hasMoved && this.#awaited.size) {
      this.#awaited.clear();
      this.#firstTry = ++this.#retries;
      // Nor are a server's nodes, whose attributes it would trust.
      if (this.#isHydrating) this.#key++;
      this.#isHydrating = false;
    }

    const retries = this.#retries;
    const inputs = [retries, content, ...Object.values(contentProps ?? {})];
    const hasChanged = !shallowEqual(this.#inputs, inputs);
    if (hasChanged && this.#hasCaught) {
      // Preact lets a boundary catch nothing in the render that follows a catch.
      queueMicrotask(() => this.forceUpdate());
    } else if (hasChanged) {
      // Only a render from above can reach whatever threw, so a memoised page needs a prop that differs.
      const isRetry = retries !== (this.#inputs?.[0] ?? 0);
      const element = toElement(
        content,
        isRetry ? { ...contentProps, children: [] } : contentProps,
        isCopy || isRetry,
      );
      this.#inputs = inputs;
      // Preact does not skip an element that has thrown, but it does one around that.
      this.#element = <Fragment key={this.#key}>{element}</Fragment>;
    }

    this.#hasCaught = false;

    // A page that waits in its first render is taken down, so that half of it is never seen. It stays
    // for any later wait: it may have state by then, or make a new promise each time that it mounts.
    const isArriving =
      !this.#hasShown && !this.#isHydrating && (this.#awaited.size > 0 || retries !== this.#inputs?.[0]);
    return [
      (!isArriving || (this.#inputs?.[0] as number) > this.#firstTry) && (
        <routedContext.Provider value={match.routed}>
          <scopeContext.Provider value={scope}>{this.#element}</scopeContext.Provider>
        </routedContext.Provider>
      ),
      isArriving && pending,
    ];
  }
}
