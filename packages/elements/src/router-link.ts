import { historyRouter, type Router } from "@wayside/core";
import { agreesWith, claimClick, isScriptUrl } from "@wayside/core/internal";
import { reflect } from "./reflect.js";
import { activity, fromMatch } from "./targets.js";
import { pageRouter, viewAround, viewListeners } from "./views.js";

/** The attributes that are passed on to the anchor. */
const PASSED_ON = ["target", "rel", "download", "data-native", "aria-label"];

function setAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** `<router-link>`: puts its content in an `<a>`, which has the class `active` on its path and below. */
export class RouterLink extends HTMLElement {
  /** @internal */
  static readonly observedAttributes = ["href", "exact", ...PASSED_ON];

  /** Where it leads. Without a leading slash it starts from the path of the page around it. */
  declare href: string;

  #anchor: HTMLAnchorElement | undefined;
  #stopListening: (() => void) | undefined;
  readonly #observer = new MutationObserver(() => this.#render());
  readonly #render = (): void => {
    if (this.#stopListening) this.#describe(this.#wrap());
  };

  constructor() {
    super();
    this.addEventListener("click", (event) => {
      const { router, url } = this.#target();
      const isReplace = this.hasAttribute("replace");
      if (url && claimClick(event, router, { url, fragments: isReplace })) {
        router[isReplace ? "replace" : "push"](url);
      }
    });
  }

  /** @internal */
  connectedCallback(): void {
    // Other code may have changed the address since the router last looked.
    historyRouter.sync();
    // Every router on the window hears the same navigations.
    this.#stopListening ??= historyRouter.onNavigate(this.#render);
    viewListeners.add(this.#render);
    // The parser, or the app, may add the content later.
    this.#observer.observe(this, { childList: true });
    this.#render();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
    viewListeners.delete(this.#render);
    this.#observer.disconnect();
  }

  /** @internal */
  attributeChangedCallback(name: string, _before: string | null, now: string | null): void {
    if (now === null && PASSED_ON.includes(name)) this.#anchor?.removeAttribute(name);
    this.#render();
  }

  #target(): { router: Router; url?: string } {
    const view = viewAround(this);
    const router = view?.router ?? pageRouter();
    const to = this.getAttribute("href");
    return { router, url: to === null ? undefined : router.resolve(fromMatch(to, view?.match)) };
  }

  /** Moves the content into the anchor. One that is already there, as in a clone, is taken over. */
  #wrap(): HTMLAnchorElement {
    const nodes = [...this.childNodes];
    const written = nodes.find((node) => node instanceof HTMLAnchorElement && node !== this.#anchor);
    if (written || this.#anchor?.parentNode !== this) {
      if (!this.#anchor?.hasChildNodes()) this.#anchor?.remove();
      this.#anchor = (written as HTMLAnchorElement) ?? this.appendChild(document.createElement("a"));
    }

    const anchor = this.#anchor as HTMLAnchorElement;
    const all = [...this.childNodes];
    const index = all.indexOf(anchor);
    if (all.length > 1) {
      anchor.prepend(...all.slice(0, index));
      anchor.append(...all.slice(index + 1));
    }
    return anchor;
  }

  #describe(anchor: HTMLAnchorElement): void {
    const { router, url } = this.#target();
    const state = url && activity(router, url);
    setAttribute(anchor, "href", url ? router.href(url) : (!isScriptUrl(this.href) && this.href) || null);
    setAttribute(
      anchor,
      "aria-current",
      state === "current" && agreesWith(url as string, router.location.peek()) ? "page" : null,
    );
    anchor.classList.toggle("active", state === "current" || (!!state && !this.hasAttribute("exact")));
    for (const name of PASSED_ON) {
      if (this.hasAttribute(name)) setAttribute(anchor, name, this.getAttribute(name));
    }
  }
}

reflect(RouterLink.prototype, ["href"]);
