import { render, type VNode } from "preact";
import { type Contender, DEPTH } from "./apps/contender.ts";
import { check, median, timeEach } from "./measure.ts";

/** Each gives microseconds for one operation, after `count` of them have warmed the code. */
export type Scenarios = Record<
  "navigate" | "query" | "leaf" | "firstRender",
  (count: number) => Promise<number>
>;

const BATCH = 10;

const pause = (): Promise<unknown> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** The scenarios for one contender. They run in the browser. */
export function createScenarios({ Wide, Deep, push }: Contender): Scenarios {
  const root = document.body;
  const headings = root.getElementsByTagName("h1");

  async function mount(App: () => VNode, url: string): Promise<void> {
    history.replaceState(null, "", url);
    render(<App />, root);
    // Some contenders subscribe in an effect.
    await pause();
  }

  /** Navigates, and returns as soon as the DOM is right. */
  async function visit(url: string, heading: string, link?: Element): Promise<void> {
    push(url);
    for (
      let ticks = 0;
      root.querySelector("h1")?.textContent !== heading || (link && link.className !== "on");
      ticks++
    ) {
      check(ticks < 100, `${url} is not shown`);
      await undefined;
    }
  }

  /** Between batches the browser can paint and drain its queues, as it does between a user's clicks. */
  async function measure(count: number, step: (n: number) => unknown): Promise<number> {
    const times: number[] = [];
    for (let done = 0; done < 2 * count; done += BATCH) {
      const time = await timeEach(BATCH, async () => {
        for (let n = 1; n <= BATCH; n++) await step(done + n);
      });
      if (done >= count) times.push(time);
      await pause();
    }
    return median(times);
  }

  return {
    async navigate(count): Promise<number> {
      await mount(() => <Wide />, "/page/0");
      const links = [...root.querySelectorAll("a")];
      const time = await measure(count, (n) =>
        visit(`/page/${(n * 37) % 200}`, `${(n * 37) % 200}:`, links[(n * 37) % 200]),
      );
      check(
        root.querySelectorAll(".on").length === 1 && headings.length === 1,
        "one page and one active link",
      );
      return time;
    },
    async query(count): Promise<number> {
      await mount(() => <Wide />, "/page/100");
      return measure(count, (n) => visit(`/page/100?q=${n}`, `100:${n}`));
    },
    async leaf(count): Promise<number> {
      const prefix = "/in".repeat(DEPTH - 1);
      await mount(Deep, `${prefix}/0`);
      return measure(count, (n) => visit(`${prefix}/${n}`, `${n}`));
    },
    firstRender(count): Promise<number> {
      history.replaceState(null, "", "/page/100");
      return measure(count, () => {
        render(<Wide />, root);
        check(root.querySelector("h1")?.textContent === "100:" && root.querySelector(".on"), "first render");
        render(null, root);
      });
    },
  };
}
