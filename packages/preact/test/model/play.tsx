import { preload, type Router, RouterProvider, revalidate } from "@wayside/preact";
import { render } from "preact";
import { createApp, redirectOf, screenOf } from "./app.tsx";

interface Stage {
  router: Router;
  /** Resolves when no microtask is left. */
  rest(): Promise<unknown>;
  /** Resolves when the address, if there is one, is the expected URL. */
  addressIs(expected: () => string): Promise<unknown>;
}

/** Plays steps on a router that is at "/", beside a model of its history, and lists what went wrong. */
export async function play(steps, { router, rest, addressIs }: Stage) {
  const { element, isSignedIn, waits, faults } = createApp();
  const container = document.createElement("div");
  const entries = ["/"];
  let index = 0;
  let isBlocking = false;
  let isActing = false;
  let onAnswer = () => {};
  /** The failures that may still be on screen: a navigation tries again whatever failed before it. */
  let failures: { name: string; isOld?: boolean }[] = [];

  const stops = [
    router.block(() => {
      if (isBlocking) onAnswer();
      return isBlocking;
    }),
    router.onNavigate((to) => {
      failures = failures.filter(({ isOld }) => !isOld);
      if (to.kind === "traverse") return onAnswer();
      if (isActing) return;
      if (to.url !== redirectOf(entries[index], isSignedIn.peek()))
        faults.push(`${entries[index]} was sent to ${to.url}`);
      entries[index] = to.url;
    }),
  ];

  function navigate(type: "push" | "replace", url: string) {
    if (!isBlocking && type === "push" && url !== entries[index]) entries.length = ++index;
    if (!isBlocking) entries[index] = url;
    isActing = true;
    router[type](url);
    isActing = false;
  }

  async function go(delta: number) {
    if (!entries[index + delta]) return;
    await new Promise<void>((resolve) => {
      onAnswer = () => {
        if (!isBlocking) index += delta;
        resolve();
      };
      router.go(delta);
    });
    if (isBlocking) await addressIs(() => entries[index]);
  }

  function finish(which: number, isFailure: boolean) {
    const [wait] = waits.splice(which % waits.length, 1);
    if (wait && isFailure) failures.push(wait);
    if (isFailure) wait?.reject(new Error("failed"));
    else wait?.resolve();
  }

  render(<RouterProvider router={router}>{element}</RouterProvider>, container);
  for (const [{ type, url, delta, which }, pause] of steps) {
    if (type === "push" || type === "replace") navigate(type, url);
    else if (type === "go") await go(delta);
    else if (type === "preload") void preload(router, url);
    else if (type === "revalidate") void revalidate(router);
    else if (type === "toggle-session") isSignedIn.value = !isSignedIn.peek();
    else if (type === "toggle-block") isBlocking = !isBlocking;
    else finish(which, type === "fail");

    if (pause === "microtask") await undefined;
    if (pause !== "rest") continue;
    await rest();
    for (const failure of failures) failure.isOld = true;
    if (!isSignedIn.peek() && container.textContent.includes("team"))
      faults.push("a team stayed after sign-out");
  }

  for (await rest(); waits.length; await rest()) finish(0, false);
  const url = entries[index];
  await addressIs(() => url);
  const screen = screenOf(url, isSignedIn.peek());
  const allowed = [
    screen,
    ...failures.map(({ name }) => (name === "page" ? "error" : screen?.replace(/:.*/, ":error"))),
  ];
  if (router.pending.peek()) faults.push("still pending");
  if (router.location.peek().url !== url)
    faults.push(`the location is ${router.location.peek().url}, not ${url}`);
  if (!allowed.includes(container.textContent))
    faults.push(`${url} shows "${container.textContent}", not "${screen}"`);

  for (const stop of stops) stop();
  render(null, container);
  return faults;
}
