import { type Call, type Host, readsHold, restoreReads, setContext } from "@wayside/core/internal";
import { type ComponentChild, hydrate, render } from "preact";
import { removeServerHead } from "../1-small/head/server-head.js";
import { replay } from "../3-pages/slow/replay.js";
import { checksumOf, nameOf, type Payload, type Serializer } from "../client/payload.js";
import { renderOver } from "../client/render-over.js";
import { takeServerPage } from "../client/server-page.js";
import { createPortalSweeper } from "./portal-leftovers.js";
import { createPassRunner } from "./render-passes.js";

/** Options for `hydrateRoute`. */
export interface HydrateOptions {
  /** The one that was given to `renderRoute`. */
  serializer?: Serializer;
}

/** Whether the server's DOM is what this browser would render. */
function isSamePage(payload: Payload | undefined, html: string, status: number): boolean {
  if (payload?.checksum !== undefined) return payload.checksum === checksumOf(html);
  // With no checksum, it is taken to be if the browser knows nothing that the server did not.
  const { pathname, search, hash } = location;
  return !hash && (!payload || (payload.url === pathname + search && payload.status === status));
}

function hasEmpty(html: string, attribute: string): boolean {
  return [" ", ">", "/"].some((end) => html.includes(` ${attribute}${end}`));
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
  const [nodes, payload] = takeServerPage(element);
  if (!payload && !element.firstElementChild) return render(app, element);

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
    run: (call, work) => (call.kind === "load" ? load(call, work) : work()),
    dataOf: (match) => replay(payload?.loads[` ${nameOf(match)}`], serializer),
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
  const hasHeads = runner.heads.length > 0;

  const sweep = portals.watch();
  try {
    if (isSamePage(payload, html, runner.verdict.status())) hydrate(runner.startPass(), element);
    else renderOver(runner.startPass(), element, nodes, (name) => hasEmpty(html, name));
    if (!hasHeads) removeServerHead();
  } finally {
    sweep();
    runner.end("unused");
    for (const [host, context] of contexts) setContext(host, context);
  }
}
