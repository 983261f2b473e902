import { route } from "@wayside/preact/compat";
import { beforeEach } from "vitest";
import { idle, mount } from "../support.js";

beforeEach(() => history.replaceState(null, "", "/"));

/** Mounts `app` with the window at `url`. */
export function open(url, app) {
  history.replaceState(null, "", url);
  return mount(app);
}

export async function go(url: string, replace?: boolean) {
  const isRouted = route(url, replace);
  await idle();
  return isRouted;
}

export const address = () => location.pathname + location.search + location.hash;

/** Shows its `name`, and keeps the props that it was last given in `seen`. */
export function Page(props) {
  seen.props = props;
  return <p>{props.name}</p>;
}

export const seen = { props: {} as Record<string, unknown> };

/** Clicks, and tells whether a router took the click. The simulated DOM is kept from following it. */
export async function click(element: Element | null, init: MouseEventInit = {}) {
  let isTaken = false;
  const last = (event: Event) => {
    isTaken = event.defaultPrevented;
    event.preventDefault();
  };
  window.addEventListener("click", last, { once: true });
  element?.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true, ...init }));
  await idle();
  return isTaken;
}
