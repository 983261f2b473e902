import { notFound } from "@wayside/core";
import {
  type Call,
  comparablePath,
  type Host,
  readsHold,
  restoreReads,
  setContext,
  splitUrl,
} from "@wayside/core/internal";
import { type ComponentChild, hydrate, render } from "preact";
import { checksumOf, PAYLOAD_SELECTOR, type Payload, type SavedLoad, type Serializer } from "./payload.js";
import { createPortalSweeper } from "./portal-leftovers.js";
import { renderOver } from "./render-over.js";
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

/** A static host serves the file for `/about` at `/about/` or `/about/index.html`. This undoes that. */
function restoreAddress({ url, status }: Payload): void {
  const { path } = splitUrl(url);
  const { origin, pathname, search, hash } = location;
  const isSameFile = comparablePath(path) === comparablePath(pathname.replace(/\/index\.html$/, ""));
  if (status !== 200 || path === pathname || !isSameFile || path.endsWith("/index.html")) return;
  // The origin is left out where it can be, since naming it would drop an address's credentials.
  history.replaceState(history.state, "", (path[1] === "/" ? origin : "") + path + search + hash);
}

/** Ends as the loader did on the server. */
function replay({ status, value, text }: SavedLoad, serializer: Serializer = JSON): unknown {
  if (status === "not-found") throw notFound();
  if (status === "failed") throw new Error(String(value));
  return text === undefined ? value : serializer.parse(text);
}

/** Whether the server's DOM is what this browser would render. */
function isSamePage(payload: Payload | undefined, html: string, status: number): boolean {
  if (payload?.checksum !== undefined) return payload.checksum === checksumOf(html);
  // With no checksum, it is taken to be if the browser knows nothing that the server did not.
  const { pathname, search, hash } = location;
  return !hash && (!payload || (payload.url === pathname + search && payload.status === status));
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
  // Where the script stands in the element, the server's HTML ends.
  const children = [...element.childNodes];
  const end = children.findIndex((node) => (node as Element).matches?.(PAYLOAD_SELECTOR));
  const nodes = end > 0 ? children.slice(0, end) : children;
  const payload = takePayload(element);
  if (!payload && !element.firstElementChild) return render(app, element);
  if (payload) restoreAddress(payload);

  /** For each saved loader that has been used, the controller that stands for its call. */
  const replayed = new Map<string, unknown>();
  const contexts = new Map<Host, unknown>();
  const portals = createPortalSweeper(element);

  function load({ match, reads, controller }: Call, work: () => unknown): unknown {
    const name = runner.keeper.nameOf(match);
    const saved = payload?.loads[name];
    if (!saved || replayed.has(name) || (saved.text !== undefined && !serializer)) return work();
    const read = restoreReads(saved.reads, match);
    const servers = [...replayed.values()];
    const tookOtherData = [...read].some(([what, call]) => what[0] === "^" && !servers.includes(call));
    if (tookOtherData || !readsHold(read, match)) return work();

    replayed.set(name, controller);
    for (const [what, value] of read) reads.set(what, value);
    return replay(saved, serializer);
  }

  // A view's table is known only by rendering the page around it. Rendering to a string finds them all
  // with no effects and no DOM.
  const runner = createPassRunner(app, {
    load,
    prepare(host, context) {
      contexts.set(host, context);
      return context;
    },
    aroundPass(renderPass) {
      const sweep = portals.watch();
      return renderPass().finally(sweep);
    },
    discardPass(hasLostSpots) {
      if (!hasLostSpots) return;
      // A view that was out of order may have been given another's data.
      runner.keeper.close("all");
      replayed.clear();
    },
    disguise: (error) => error,
  });
  // What it throws, the real render will throw where the app can catch it.
  const html = await runner.run().catch(() => "");

  const sweep = portals.watch();
  try {
    if (isSamePage(payload, html, runner.verdict.status())) hydrate(runner.startPass(), element);
    else renderOver(runner.startPass(), element, nodes, html);
  } finally {
    sweep();
    runner.end("unused");
    for (const [host, context] of contexts) setContext(host, context);
  }
}
