import { HEARTBEAT, PART_MARK } from "./saved.js";

/** How often a stream is looked at in the time of one heartbeat, and how many heartbeats it may miss. */
const [LOOKS, MISSED] = [2, 3];

/** Resolves with the text of a streamed part once it is all there, or with nothing if the document ends first. */
export function arrivalOf(id: number): Promise<string | undefined> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(look);
    function look(): void {
      const text = document.querySelector(`script[${PART_MARK}="${id}"]`)?.textContent;
      const isWhole = text?.endsWith("\n");
      if (!isWhole && document.readyState === "loading") return;
      observer.disconnect();
      document.removeEventListener("readystatechange", look);
      resolve(isWhole ? text : undefined);
    }
    observer.observe(document, { subtree: true, childList: true, characterData: true });
    document.addEventListener("readystatechange", look);
    look();
  });
}

/** A number that grows with whatever the stream brings. */
function received(): number {
  let size = 0;
  for (const { textContent } of document.querySelectorAll(`script[${PART_MARK}]`))
    size += textContent.length + 1;
  return size;
}

/**
 * Resolves if the stream falls silent before `arrival` has settled. That is the only sign of a lost connection in
 * Chromium, where the document stays "loading" for ever, and of a network that has gone in any browser.
 */
export function silenceBefore(arrival: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    let [last, looks] = [received(), 0];
    // Looks are counted in place of time, which also passes while the page is too busy to read the stream.
    const timer = setInterval(() => {
      const size = received();
      looks = size === last ? looks + 1 : 0;
      last = size;
      if (looks < LOOKS * MISSED) return;
      stop();
      resolve();
    }, HEARTBEAT / LOOKS);
    const stop = (): void => clearInterval(timer);
    arrival.then(stop, stop);
  });
}
