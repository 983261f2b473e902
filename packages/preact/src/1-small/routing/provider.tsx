import {
  type AddressOptions,
  claimClick,
  createStore,
  type Host,
  type Match,
  rootContext,
  rootMatch,
  type SmallRouter,
  type Store,
  setContext,
} from "@wayside/core/internal/small";
import { Component, type ComponentChildren, type VNode } from "preact";
import { checkRewrite } from "../warnings/check-rewrite.js";
import { routerContext } from "./contexts.js";
import { Mount } from "./mount.js";
import { findScript } from "./server-mark.js";
import { type Stage, stageContext } from "./stage.js";

/** The props that every provider takes. */
export interface ProviderProps {
  /** Which plain `<a>` clicks to route: all inside the base, none, or those that a function accepts. */
  links?: boolean | ((url: URL) => boolean);
  /** Handed to every guard and loader. Those that read it run again when what it holds changes. */
  context?: unknown;
  children?: ComponentChildren;
}

/** Where a provider gets its router. */
export interface RouterSource<Router = SmallRouter> {
  /** It is asked again only when `routerInput` changes. */
  createRouter(stage?: Stage): Router;
  routerInput?: unknown;
  /** Looks for what a server has left in the document, if that may be anything but its script. */
  findMark?(): unknown;
}

/** It is ahead of the provider's render, so that two relative navigations in one tick compose. */
function createRootScope(host: Host & { router: SmallRouter }): Store<Match> {
  const { router } = host;
  let match: Match | undefined;
  function peek(): Match {
    const location = router.location.peek();
    if (match?.location !== location) match = rootMatch(host, rootContext(location), location);
    return match;
  }
  // Other code may have changed the address since this router last looked.
  router.sync();
  return { ...createStore(peek()), peek };
}

function throwOn(error: unknown): never {
  throw error;
}

/** Every provider. It is a class because effects would stop while a Suspense hides it. */
export class Provider extends Component<ProviderProps & RouterSource> {
  static override contextType = stageContext;

  #input: unknown;
  #scope: Store<Match> | undefined;
  #match!: Match;
  #stopFollowing: (() => void) | undefined;

  readonly #onClick = (event: MouseEvent): void => {
    const { links = true } = this.props;
    const router = this.#match.host.router as SmallRouter;
    const url = links && claimClick(event, router, { accept: links === true ? undefined : links });
    if (url) router.push(url);
  };

  override componentDidMount(): void {
    const { host } = this.#match;
    void host.router?.settled().then(() => (host.isHydrating = false));
    document.addEventListener("click", this.#onClick);
    this.componentDidUpdate();
  }

  override componentDidUpdate(): void {
    this.#stopFollowing?.();
    const scope = this.#scope as Store<Match>;
    this.#stopFollowing = this.#match.host.router?.location.subscribe(() => {
      if (scope.peek() === this.#match) return;
      scope.set(scope.peek());
      this.forceUpdate();
    });
  }

  override componentWillUnmount(): void {
    document.removeEventListener("click", this.#onClick);
    this.#stopFollowing?.();
  }

  override render({
    createRouter,
    routerInput,
    findMark = findScript,
    context,
    children,
  }: ProviderProps & RouterSource): VNode {
    const stage: Stage | undefined = this.context;
    if (!this.#scope || routerInput !== this.#input) {
      const createScope = (): Store<Match> =>
        createRootScope({ router: createRouter(stage), isHydrating: !stage && !!findMark() });
      this.#scope = stage?.keep?.(createScope, "provider") ?? createScope();
      this.#input = routerInput;
    }
    const match = this.#scope.peek();
    if (this.#match && match !== this.#match) match.host.isHydrating = false;
    this.#match = match;
    if (process.env.NODE_ENV !== "production")
      checkRewrite(match.host, (this.props as AddressOptions).rewrite);
    setContext(match.host, stage ? stage.prepare(match.host, context) : context);

    return (
      <routerContext.Provider value={match.host.router}>
        <Mount match={this.#match} scope={this.#scope} content={children} catchError={throwOn} />
      </routerContext.Provider>
    );
  }
}
