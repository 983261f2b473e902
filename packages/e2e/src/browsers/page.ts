import { writeFile } from "node:fs/promises";
import { vi } from "vitest";
import type { Button, Modifier, NamedKey, Point, Tab } from "./driver.ts";

/** How to click. */
export interface ClickOptions {
  button?: Button;
  modifiers?: Modifier[];
}

type Truthy<T> = Exclude<Awaited<T>, false | 0 | "" | null | undefined>;

function poll<Result>(attempt: () => Promise<Result>, what: string): Promise<Truthy<Result>> {
  const check = async (): Promise<Truthy<Result>> => {
    const value = await attempt();
    if (!value) throw new Error(`Gave up waiting for ${what}`);
    return value as Truthy<Result>;
  };
  return vi.waitFor(check, { timeout: 20_000, interval: 25 });
}

/** Runs in the page: a point where the mouse would hit the element. */
function findTarget(selector: string): Point | null {
  const element = document.querySelector(selector);
  // While a view transition captures the page, real clicks go to the root whatever a hit test says.
  if (!element || document.querySelector(":is(:active-view-transition)")) return null;
  const aim = (): Point | null => {
    const box = element.getClientRects()[0];
    if (!box) return null;
    const [x, y] = [Math.floor(box.x + box.width / 2), Math.floor(box.y + box.height / 2)];
    return element.contains(document.elementFromPoint(x, y)) ? { x, y } : null;
  };
  // Scrolling without need would spoil tests of scroll position.
  if (!aim()) element.scrollIntoView({ block: "center", behavior: "instant" });
  return aim();
}

/** One browser tab, the same in every engine. */
export class Page {
  readonly #tab: () => Tab;

  constructor(tab: () => Tab) {
    this.#tab = tab;
  }

  /** Loads `url` and waits for its `load` event. */
  goto(url: string): Promise<void> {
    return this.#tab().goto(url);
  }

  reload(): Promise<void> {
    return this.go(0);
  }

  back(): Promise<void> {
    return this.go(-1);
  }

  forward(): Promise<void> {
    return this.go(1);
  }

  /** Moves through history, and waits for `popstate` or for the other document to load. */
  async go(delta: number): Promise<void> {
    // The drivers' own commands lose track of same-document entries, and then wait for ever.
    await this.evaluate((delta) => {
      Reflect.set(window, "e2eTraversing", true);
      for (const type of ["popstate", "pagehide"]) {
        addEventListener(type, () => Reflect.set(window, "e2eTraversing", false), { once: true });
      }
      setTimeout(() => (delta ? history.go(delta) : location.reload()));
    }, delta);
    await this.waitFor(() => !Reflect.get(window, "e2eTraversing") && document.readyState === "complete");
  }

  /** Runs `fn` in the page, where it sees only its arguments. They and the result travel as JSON. */
  async evaluate<Args extends unknown[], Result>(
    fn: (...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>> {
    const list = args.map((arg) => JSON.stringify(arg) ?? "undefined").join();
    const reply = await this.#tab().run(`(async () => (${fn})(${list}))().then(
      (value) => JSON.stringify({ value }),
      (error) => JSON.stringify({ error: String(error) }))`);
    const { value, error } = JSON.parse(reply);
    if (error !== undefined) throw new Error(`In the page: ${error}`);
    return value;
  }

  /** Runs `fn` in the page until it gives something truthy, across page loads if need be. */
  waitFor<Args extends unknown[], Result>(
    fn: (...args: Args) => Result,
    ...args: Args
  ): Promise<Truthy<Result>> {
    return poll(() => this.evaluate(fn, ...args), `${fn} with ${JSON.stringify(args)}`);
  }

  /** The address after the origin: path, query and fragment. */
  address(): Promise<string> {
    return this.evaluate(() => location.pathname + location.search + location.hash);
  }

  /** The text of the first match for `selector`, or `null`. */
  text(selector: string): Promise<string | null> {
    return this.evaluate((selector) => document.querySelector(selector)?.textContent ?? null, selector);
  }

  /** Clicks with the real mouse, once the element is there and nothing covers it. */
  async click(selector: string, { button = "left", modifiers = [] }: ClickOptions = {}): Promise<void> {
    await this.#tab().click(await this.#reach(selector), button, modifiers);
  }

  async hover(selector: string): Promise<void> {
    await this.#tab().moveMouse(await this.#reach(selector));
  }

  /** Types into whatever has focus, a key at a time. */
  type(text: string): Promise<void> {
    return this.#tab().type(text);
  }

  press(key: NamedKey, { modifiers = [] }: { modifiers?: Modifier[] } = {}): Promise<void> {
    return this.#tab().press(key, modifiers);
  }

  /** Saves the viewport as a PNG. */
  async screenshot(path: string): Promise<void> {
    await writeFile(path, await this.#tab().screenshot());
  }

  /** Takes the uncaught errors and rejections so far. Any that a test leaves behind fail it. */
  takeErrors(): string[] {
    return this.#tab().errors.splice(0);
  }

  #reach(selector: string): Promise<Point> {
    return poll(() => this.evaluate(findTarget, selector), `${selector} to be within reach of the mouse`);
  }
}
