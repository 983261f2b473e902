import { untracked } from "@preact/signals";
import type { PageContext, Router } from "@wayside/core";
import { findRender, noteStrayRead, openRequests, type Render } from "../server/active-render.js";
import { createModelStore, type ModelStore } from "./model-store.js";

/** Gives the user's auth model, or `null` for nobody. On a server, `context` is the request's. */
export type FetchModel<Model> = (args: {
  context: PageContext | undefined;
}) => Model | null | undefined | Promise<Model | null | undefined>;

async function fetchJson<Model>(url: string): Promise<Model | null> {
  const response = await fetch(url, { cache: "no-store" });
  if (response.status === 401 || response.status === 403) return null;
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response.json();
}

/** Knows nothing, and so denies. It answers on a server when there is no telling which request is asking. */
const nobody: ModelStore<never> = {
  read: () => void noteStrayRead(),
  ensure: () => undefined,
  refresh: async () => {},
  set: () => {},
};

/** Finds the store for whoever is asking: the browser's one, or on a server one for each request. */
export function createStores<Model>(
  source: string | URL | FetchModel<Model>,
  ttl: number,
): (router?: Router) => ModelStore<Model> {
  const fetchModel: FetchModel<Model> = typeof source === "function" ? source : () => fetchJson(`${source}`);
  const fetchFor = (context?: unknown) => (): ReturnType<FetchModel<Model>> =>
    untracked(() => fetchModel({ context: context as PageContext }));
  const shared = createModelStore({ fetch: fetchFor(), ttl });
  const byRequest = new WeakMap<Render, ModelStore<Model>>();

  function createRequestStore(render: Render): ModelStore<Model> {
    const store = createModelStore({ fetch: fetchFor(render.request?.context), ttl: Infinity });
    // A request has one answer, even if that is a failure.
    return { ...store, ensure: () => store.ensure() };
  }

  return (router) => {
    const render = findRender(router);
    if (!render?.request) return openRequests.size && !render ? nobody : shared;
    const store = byRequest.get(render) ?? createRequestStore(render);
    byRequest.set(render, store);
    return store;
  };
}
