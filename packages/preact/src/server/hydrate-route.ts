import { type Host, notFound } from "@wayside/core";
import { type ComponentChild, hydrate, render } from "preact";
import { PAYLOAD_SELECTOR, type Payload, type SavedLoad, type Serializer } from "./payload.js";
import { createPassRunner } from "./render-passes.js";

/** Options for `hydrateRoute`. */
export interface HydrateOptions {
  /** The one that was given to `renderRoute`. */
  serializer?: Serializer;
}

/** Takes the server's script out of the document. Without one that it knows, loaders simply run. */
function takePayload(element: Element): Payload | undefined {
  const script = element.querySelector(PAYLOAD_SELECTOR) ?? document.querySelector(PAYLOAD_SELECTOR);
  script?.remove();
  try {
    const payload: Payload = JSON.parse(script?.textContent ?? "");
    return payload.version === 1 ? payload : undefined;
  } catch {
    return undefined;
  }
}

/** Ends as the loader did on the server. */
function replay({ status, value, text }: SavedLoad, serializer: Serializer = JSON): unknown {
  if (status === "not-found") throw notFound();
  if (status === "failed") throw new Error(String(value));
  return text === undefined ? value : serializer.parse(text);
}

/**
 * Adopts the DOM that `renderRoute` made, with its loaders' data. Until the pages' code and guards are
 * there the DOM is left alone, and its links work as plain links.
 */
export async function hydrateRoute(
  app: ComponentChild,
  element: Element,
  { serializer }: HydrateOptions = {},
): Promise<void> {
  const payload = takePayload(element);
  if (!payload && !element.firstElementChild) return render(app, element);
  const loads = new Map(Object.entries(payload?.loads ?? {}));

  function prepare(host: Host): void {
    host.load = (place, reads, run) => {
      const name = runner.keeper.nameOf(place);
      const saved = loads.get(name);
      loads.delete(name);
      if (!saved || (saved.text !== undefined && !serializer)) return run();
      Object.assign(reads, saved.reads);
      return replay(saved, serializer);
    };
  }

  // A view's table is known only by rendering the page around it. Rendering to a string finds them all
  // with no effects and no DOM. What it throws, the real render will throw where the app can catch it.
  const runner = createPassRunner(app, { prepare, disguise: (error) => error });
  await runner.run().catch(() => {});

  // Hydration trusts attributes. If this is not the page that the server rendered, they must be checked.
  const isSamePage =
    !payload ||
    (payload.url === location.pathname + location.search && payload.status === runner.verdict.status());
  try {
    (isSamePage ? hydrate : render)(runner.startPass(), element);
  } finally {
    loads.clear();
    runner.end("unused");
  }
}
