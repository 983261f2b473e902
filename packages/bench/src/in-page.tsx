import { render } from "preact";
import { type Apps, DEPTH, itemHeading, itemUrl, NUMBERS } from "./apps/contender.ts";
import { nextFrame } from "./frame.ts";
import { check, median, timeEach } from "./measure.ts";

/** Each does `count` operations, and gives microseconds for one. */
export type Scenarios = Record<
  "navigate" | "query" | "leaf" | "firstRender",
  (count: number) => Promise<number>
>;

/** A navigation, and what the page must show after it. */
interface Visit {
  url: string;
  heading: string;
  /** The one link that is active, if the app has links. */
  link?: number;
}

/** More turns of the microtask queue than any contender takes. */
const TURNS = 30;
const BATCH = 10;
const MIDDLE = NUMBERS.length / 2;

function checkShown({ url, heading, link }: Visit): void {
  const textOf = (selector: string): string =>
    [...document.querySelectorAll(selector)].map(({ textContent }) => textContent).join();
  check(location.pathname + location.search === url, `the address is not ${url}`);
  check(textOf("h1") === heading, `the page at ${url}`);
  check(textOf("a.on") === `${link ?? ""}`, `the active link at ${url}`);
}

const item = (n: number): Visit => ({ url: itemUrl(n), heading: itemHeading(n), link: n });

/** The scenarios for one contender. They run in the browser, each in a page of its own. */
export function createScenarios({ Wide, WideWithQuery, Deep, push }: Apps): Scenarios {
  const root = document.body;

  /** Work that follows the change to the DOM in the same task holds up the frame too, so it is timed. */
  async function navigate(url: string): Promise<void> {
    push(url);
    for (let turn = 0; turn < TURNS; turn++) await undefined;
  }

  /**
   * Mounts the app at visit 0 and makes the next `count`, one to a task. It gives the mean, since a median
   * would leave out the first ones, which run code that has not been compiled yet.
   */
  async function browse(App: Apps["Wide"], count: number, visitAt: (n: number) => Visit): Promise<number> {
    history.replaceState(null, "", visitAt(0).url);
    render(<App />, root);
    // Some contenders subscribe in an effect, which runs after a frame.
    await nextFrame();
    checkShown(visitAt(0));

    let total = 0;
    for (let n = 1; n <= count; n++) {
      const visit = visitAt(n);
      await nextFrame();
      total += await timeEach(1, () => navigate(visit.url));
      checkShown(visit);
    }
    return total / count;
  }

  function mountBatch(): void {
    for (let n = 0; n < BATCH; n++) {
      render(<Wide />, root);
      check(
        root.querySelector("h1")?.textContent === itemHeading(MIDDLE) && root.querySelector(".on"),
        "first render",
      );
      render(null, root);
    }
  }

  return {
    navigate: (count) => browse(Wide, count, (n) => item((n * 37) % NUMBERS.length)),
    query: (count) =>
      browse(WideWithQuery, count, (n) => ({
        url: `${itemUrl(MIDDLE)}?q=${n}`,
        heading: `${MIDDLE}:${n}`,
        link: MIDDLE,
      })),
    leaf: (count) =>
      browse(Deep, count, (n) => ({ url: `${"/in".repeat(DEPTH - 1)}/${n}`, heading: `${n}` })),
    async firstRender(count): Promise<number> {
      history.replaceState(null, "", itemUrl(MIDDLE));
      const times: number[] = [];
      // The first half warms the code.
      for (let done = 0; done < 2 * count; done += BATCH) {
        const time = await timeEach(BATCH, mountBatch);
        if (done >= count) times.push(time);
        await nextFrame();
      }
      return median(times);
    },
  };
}
