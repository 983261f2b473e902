import { createHistoryRouter, hashRouter, historyRouter, type Router } from "@wayside/core";
import { createView } from "./create-view.js";
import { fail } from "./diagnostics.js";
import { announceError } from "./events.js";
import { reflect } from "./reflect.js";
import { announceViews, viewAround, views } from "./views.js";

function routerFor({ base, mode }: ElementRouter): Router {
  if (mode === "hash") return hashRouter;
  if (mode && mode !== "history") fail("bad-mode", mode);
  return base ? createHistoryRouter({ base }) : historyRouter;
}

/** `<element-router>`: shows the page of the first `<element-route>` child that matches. */
export class ElementRouter extends HTMLElement {
  /** @internal */
  static readonly observedAttributes = ["base", "mode"];

  /** Where the app lives, in history mode. Routes and links never mention it. */
  declare base: string;
  /** `"hash"` keeps the URL in the fragment. */
  declare mode: "" | "history" | "hash";

  #hasConnected = false;

  /** The router that this element follows, while it is in the document. */
  get router(): Router | undefined {
    return views.get(this)?.router;
  }

  /** Tries again to show a page that failed. */
  retry(): void {
    views.get(this)?.retry();
  }

  /** @internal */
  connectedCallback(): void {
    this.#hasConnected = true;
    this.#restart();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#restart();
  }

  /** @internal */
  attributeChangedCallback(_name: string, before: string | null, now: string | null): void {
    if (this.#hasConnected && before !== now) this.#restart();
  }

  #restart(): void {
    const old = views.get(this);
    views.delete(this);
    old?.close();
    try {
      if (this.isConnected && !views.has(this)) this.#start();
    } catch (error) {
      announceError(this, { error, route: null });
    }
    announceViews();
  }

  #start(): void {
    // One with settings of its own starts from the top, wherever it stands.
    const parent = this.base || this.mode ? undefined : viewAround(this);
    const router = parent?.router ?? routerFor(this);
    // Other code may have changed the address since the router last looked.
    router.sync();
    views.set(this, createView(this, router, parent));
  }
}

reflect(ElementRouter.prototype, ElementRouter.observedAttributes);
