import { type ReadonlySignal, Signal } from "@preact/signals";
import type { PageArgs, Router, RouterLocation } from "@wayside/core";
import { type ComponentChildren, type ComponentType, type FunctionComponent, h } from "preact";
import { useContext, useMemo } from "preact/hooks";
import { routerContext } from "../2-reactive/use-router.js";
import { findRender } from "../server/active-render.js";
import { type OnFail, renderFailure } from "./on-fail.js";
import { createStores, type FetchModel } from "./stores.js";

/** Options for `createAccess`. */
export interface AccessOptions<Model, Role = string> {
  /** Gives the user's auth model, or is the URL that serves it as JSON. */
  fetch: string | URL | FetchModel<Model>;
  /** Whether the model has one of the roles. By default, whether `model.group` is among them. */
  check?: (roles: readonly Role[], model: Model) => boolean;
  /** How long the model is cached, in milliseconds: 30,000 unless given. */
  ttl?: number;
}

type Roles<Role> = Role | readonly Role[];

/** The props of `Access`. */
export interface AccessProps<Role = string> {
  roles: Roles<Role>;
  onFail?: OnFail;
  children?: ComponentChildren;
}

/** Role-based checks on one shared auth model. They hide things; the server must still enforce access. */
export interface AccessControl<Model, Role = string> {
  /** The model: `undefined` until it is known, and `null` for nobody or when fetching it failed. */
  readonly model: ReadonlySignal<Model | null | undefined>;
  /** Whether the user has one of the roles, as far as is known. Components that ask stay up to date. */
  can(roles: Roles<Role>): boolean;
  /** A guard for `page`. It waits for the model, then admits, redirects or denies. */
  guard(
    roles: Roles<Role>,
    redirectTo?: string | ((location: RouterLocation) => string),
  ): (args?: Pick<PageArgs, "router" | "location">) => boolean | string | Promise<boolean | string>;
  /** Shows its children to users who have one of the roles, and nothing until that is known. */
  Access: FunctionComponent<AccessProps<Role>>;
  /** Wraps a component in `Access`. */
  protect(
    roles: Roles<Role>,
    defaultOnFail?: OnFail,
  ): <Props>(Component: ComponentType<Props>, onFail?: OnFail) => FunctionComponent<Props>;
  /** Fetches the model again. Unless `silent`, every guard and component then checks again. */
  refresh(options?: { silent?: boolean }): Promise<void>;
  /** Sets the model at once, as on sign-in or with `null` on sign-out. Answers on their way are dropped. */
  set(model: Model | null): void;
}

function hasGroup(roles: readonly unknown[], model: unknown): boolean {
  const { group } = model as { group?: unknown };
  return group !== undefined && roles.includes(group);
}

/** A signal whose value depends on who is asking, which on a server is not always the same user. */
function signalOf<Value>(read: () => Value): ReadonlySignal<Value> {
  return Object.defineProperty(new Signal<Value>(), "value", { get: read });
}

/** Makes the checks for one source of auth models. Loading and failure both deny. */
export function createAccess<Model = { group?: string }, Role = string>({
  fetch,
  check = hasGroup,
  ttl = 30_000,
}: AccessOptions<Model, Role>): AccessControl<Model, Role> {
  const storeFor = createStores(fetch, ttl);

  function admits(roles: Roles<Role>, model: Model | null | undefined): boolean {
    if (model === null || model === undefined) return false;
    try {
      const verdict: unknown = check([roles].flat() as Role[], model);
      // It denies, but its rejection must not end a server's process.
      if (verdict instanceof Promise) verdict.catch(console.error);
      return verdict === true;
    } catch (error) {
      console.error(error);
      return false;
    }
  }

  /** The model as far as it is known. If it is not, or has expired, this also asks for it. */
  function readModel(retryFailure?: boolean, router?: Router): Model | null | undefined {
    const store = storeFor(router);
    const request = store.ensure(retryFailure);
    if (request) findRender(router)?.waitFor(request);
    return store.read();
  }

  function Access({ roles, onFail, children }: AccessProps<Role>): ComponentChildren {
    const router = useContext(routerContext);
    useMemo(() => readModel(true, router), []);
    const model = readModel(false, router);
    if (admits(roles, model)) return children;
    return model === undefined ? null : renderFailure(onFail);
  }

  return {
    Access,
    model: signalOf(readModel),
    can: (roles) => admits(roles, readModel()),
    refresh: (options) => storeFor().refresh(options?.silent),
    set: (model) => storeFor().set(model),

    guard: (roles, redirectTo) => (args) => {
      const store = storeFor(args?.router);
      const decide = (): boolean | string =>
        admits(roles, store.read()) ||
        ((typeof redirectTo === "function" ? args && redirectTo(args.location) : redirectTo) ?? false);
      // Reading before the wait is what makes the guard run again when the model changes.
      store.read();
      return store.ensure(true)?.then(decide) ?? decide();
    },

    protect:
      (roles, defaultOnFail) =>
      <Props,>(Component: ComponentType<Props>, onFail = defaultOnFail) =>
      (props: Props) => (
        <Access roles={roles} onFail={onFail}>
          {h(Component as ComponentType, props as object)}
        </Access>
      ),
  };
}
