import { findFragment, reveal } from "./fragments.js";
import { listen } from "./listen.js";
import type { Positions } from "./scroll-store.js";

const ATTRIBUTE = "data-scroll-restoration";

/** How long to wait for content that a page fetches by itself, in milliseconds. */
const PATIENCE = 5000;

function containers(): Element[] {
  return [...document.querySelectorAll(`[${ATTRIBUTE}]`)];
}

/** The window's position, and then each container's. One with an empty attribute goes by its order. */
export function readPositions(): Positions {
  return [
    ["", scrollX, scrollY],
    ...containers().map((box, index): Positions[number] => [
      box.getAttribute(ATTRIBUTE) || `${index}`,
      box.scrollLeft,
      box.scrollTop,
    ]),
  ];
}

/** Scrolls everything to its saved position or to the top, and tells whether it all got there. */
export function applyPositions(wanted: Positions): boolean {
  const scrollers = [window, ...containers()];
  readPositions().forEach(([name, x, y], index) => {
    const [, left = 0, top = 0] = wanted.find(([other]) => other === name) ?? [];
    // Even a scroll by nothing would stop a smooth one that the page has begun.
    if (x !== left || y !== top) scrollers[index]?.scrollTo({ left, top, behavior: "instant" });
  });

  const reached = readPositions();
  return wanted.every(([name, left, top]) =>
    reached.some(([other, x, y]) => other === name && Math.abs(x - left) < 1 && Math.abs(y - top) < 1),
  );
}

/** Whether anything is scrolled away from its start. */
export function isScrolled(): boolean {
  return readPositions().some(([, left, top]) => left || top);
}

/** Scrolls to what a fragment indicates, and tells whether there is such a thing. */
export function scrollToFragment(hash: string): boolean {
  const target = findFragment(hash);
  if (target === "top") {
    applyPositions([]);
  } else if (target) {
    reveal(target);
    target.scrollIntoView();
  }
  return !!target;
}

/** `saved`, less the window's position if that has been moved to where a short page would not leave it. */
export function unlessMoved(saved: Positions): Positions {
  const { scrollHeight, clientHeight } = document.documentElement;
  const isMoved = scrollY > 0 && scrollY < scrollHeight - clientHeight - 1;
  return isMoved ? [["", scrollX, scrollY], ...saved.filter(([name]) => name)] : saved;
}

/** Repeats `attempt` at each frame until it succeeds, time runs out, or the user takes over. */
export function keepTrying(attempt: () => boolean): AbortController | undefined {
  if (attempt()) return;
  const trying = new AbortController();
  const deadline = Date.now() + PATIENCE;
  listen(window, ["wheel", "touchstart", "pointerdown", "keydown"], () => trying.abort(), trying.signal);

  requestAnimationFrame(function again() {
    if (trying.signal.aborted || Date.now() > deadline || attempt()) trying.abort();
    else requestAnimationFrame(again);
  });
  return trying;
}
