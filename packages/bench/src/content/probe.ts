import { nextFrame } from "../frame.ts";
import { check } from "../measure.ts";
import { ISSUE_URL, TITLES } from "./model.ts";

// Runs in the page before the app does. Each export gives the milliseconds until the content is in the DOM.

const HOME = "Home";
const ISSUE = Object.values(TITLES).join();

const TIMEOUT = 10_000;

/** Long enough for any contender's preload: a delay before it starts, and a round trip. */
const HOVER = 500;

/** How long a visitor stays on a page, which lets its effects run. */
const STAY = 100;

const sleep = (time: number): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, time));

const headings = (): string =>
  [...document.querySelectorAll("h1, h2, h3")].map(({ textContent }) => textContent).join();

/** Gives the time at which the headings become `expected`, and checks that they stay so, at `path`. */
async function shown(expected: string, path: string): Promise<number> {
  const time = await new Promise<number>((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`Wrong result: ${path} shows "${headings()}"`)), TIMEOUT);
    const observer = new MutationObserver(() => {
      if (headings() !== expected) return;
      resolve(performance.now());
      clearTimeout(timer);
      observer.disconnect();
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  await sleep(STAY);
  await nextFrame();
  check(headings() === expected && location.pathname === path, `${path} did not stay`);
  return time;
}

async function timeTo(expected: string, path: string, act: () => void): Promise<number> {
  const arrival = shown(expected, path);
  const start = performance.now();
  act();
  return (await arrival) - start;
}

const link = (): HTMLAnchorElement => document.querySelector("a") as HTMLAnchorElement;

const landing = location.pathname === ISSUE_URL ? shown(ISSUE, ISSUE_URL) : shown(HOME, "/");

/** From the start of the document's navigation, which is where its clock starts. */
export function deepLink(): Promise<number> {
  return landing;
}

/** With no hover or focus before it. */
export async function click(): Promise<number> {
  await landing;
  return timeTo(ISSUE, ISSUE_URL, () => link().click());
}

export async function hoverAndClick(): Promise<number> {
  await landing;
  link().dispatchEvent(new MouseEvent("mouseover", { bubbles: true }));
  link().dispatchEvent(new MouseEvent("mouseenter"));
  await sleep(HOVER);
  return click();
}

/** From Home, so that all three levels have left the screen. */
export async function back(): Promise<number> {
  await landing;
  await timeTo(HOME, "/", () => link().click());
  return timeTo(ISSUE, ISSUE_URL, () => history.back());
}
