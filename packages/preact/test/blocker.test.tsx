import { signal } from "@preact/signals";
import { type Blocker, type BlockWhen, page, RouterView, StaticRoute, useBlocker } from "@wayside/preact";
import { useState } from "preact/hooks";
import { expect, test } from "vitest";
import { controlled, idle, mountAt, says } from "./support.tsx";

function createForm(initial: BlockWhen) {
  const form = { blocker: {} as Blocker, wasAsked: false, setWhen: (_: BlockWhen) => {}, Form };
  function Form() {
    const [when, setWhen] = useState(() => initial);
    form.setWhen = setWhen;
    form.blocker = useBlocker(when);
    form.wasAsked ||= form.blocker.blocked;
    return null;
  }
  return form;
}

const isUnloadStopped = () => !window.dispatchEvent(new Event("beforeunload", { cancelable: true }));

test("a navigation waits for an answer: cancel drops it and proceed makes it", async () => {
  const form = createForm(true);
  const app = mountAt("/form", <form.Form />);
  await app.go("/a");
  expect(form.blocker).toMatchObject({ blocked: true, to: { path: "/a" } });
  form.blocker.cancel();
  form.blocker.proceed();
  await idle();
  expect([form.blocker.blocked, app.router.location.value.path]).toEqual([false, "/form"]);

  app.router.replace("/b", { state: 1 });
  await idle();
  form.blocker.proceed();
  expect(app.router.location.value).toMatchObject({ path: "/b", state: 1, kind: "replace" });
  await app.go("/c");
  expect(form.blocker.blocked).toBe(true);
});

test("Back by several entries goes the same distance when allowed", async () => {
  const form = createForm((to) => to.kind === "traverse");
  const app = mountAt("/0", <form.Form />);
  for (const url of ["/1", "/2", "/3"]) await app.go(url);
  app.router.go(-2);
  await idle();
  form.blocker.proceed();
  expect(app.router.location.value.path).toBe("/1");
});

test.each(["state", "signal", "unmount"])(
  "saving by %s and leaving in one tick is not asked about",
  async (how) => {
    const dirty = signal(true);
    const form = createForm(how === "signal" ? dirty : true);
    const Page = () => (how !== "unmount" || dirty.value) && <form.Form />;
    const app = mountAt("/form", <Page />);
    if (how === "state") form.setWhen(false);
    dirty.value = false;
    await app.go("/saved");
    expect([app.router.location.value.path, form.wasAsked]).toEqual(["/saved", false]);
  },
);

test("an open question stays open when the work is saved meanwhile", async () => {
  const form = createForm(true);
  const app = mountAt("/form", <form.Form />);
  await app.go("/a");
  form.setWhen(false);
  await idle();
  expect([form.blocker.blocked, app.router.location.value.path]).toEqual([true, "/form"]);
});

test("with two forms, each is asked once", async () => {
  const [first, second] = [createForm(true), createForm(true)];
  const app = mountAt("/form", [<first.Form key={1} />, <second.Form key={2} />]);
  await app.go("/a");
  first.blocker.proceed();
  await idle();
  expect([first.blocker.blocked, second.blocker.blocked]).toEqual([false, true]);
  second.blocker.proceed();
  expect(app.router.location.value.path).toBe("/a");
});

test("a redirect after proceeding is not asked about again", async () => {
  const form = createForm(true);
  const routes = [[new StaticRoute("/form"), form.Form], page(new StaticRoute("/a"), { guard: () => "/b" })];
  const app = mountAt("/form", <RouterView routes={routes} fallback={says("b")} />);
  await app.go("/a");
  form.blocker.proceed();
  await idle();
  expect(app.text()).toBe("b");
});

test("a form that has been left does not block while the next page loads, unless the user comes back", async () => {
  const form = createForm(true);
  const routes = [
    [new StaticRoute("/form"), form.Form],
    page(new StaticRoute("/slow", true), { load: controlled() }),
  ];
  const app = mountAt("/form", <RouterView routes={routes} />);
  await app.go("/slow");
  form.blocker.proceed();
  await idle();
  await app.go("/slow/other");
  expect(app.router.location.value.path).toBe("/slow/other");
  await app.go("/form");
  await app.go("/slow");
  expect(form.blocker.blocked).toBe(true);
});

test("closing the tab is asked about only while there is unsaved work", async () => {
  const dirty = signal(false);
  const form = createForm(dirty);
  const app = mountAt("/form", <form.Form />);
  expect(isUnloadStopped()).toBe(false);
  dirty.value = true;
  await idle();
  expect(isUnloadStopped()).toBe(true);
  app.show(null);
  expect(isUnloadStopped()).toBe(false);
});
