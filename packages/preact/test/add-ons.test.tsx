import {
  PatternRoute,
  page,
  RouteAnnouncer,
  RouterView,
  StaticRoute,
  ViewTransitions,
} from "@wayside/preact";
import { expect, onTestFinished, test } from "vitest";
import { controlled, idle, mountAt, says } from "./support.tsx";

// The add-ons are proved in browsers. These are the races that only a test can arrange.

test("a swap that is overtaken while the old page is captured starts no second transition", async () => {
  const swaps: (() => unknown)[] = [];
  Object.assign(document, { startViewTransition: (swap) => void swaps.push(swap) });
  onTestFinished(() => Reflect.deleteProperty(document, "startViewTransition"));
  const tabs = [[new PatternRoute("/:tab"), says("tab")]];
  const routes = [
    [new StaticRoute("/tabs", true), <RouterView key="tabs" routes={tabs} />],
    page(new StaticRoute("/slow"), { load: controlled() }),
  ];
  const app = mountAt(
    "/tabs/a",
    <>
      <ViewTransitions />
      <RouterView routes={routes} />
    </>,
  );
  await app.go("/tabs/b");
  await app.go("/slow");
  await swaps[0]();
  expect(swaps).toHaveLength(1);
});

test("a field that replaces the path keeps its focus, and gives it up on a push", async () => {
  const routes = [[new PatternRoute("/:q"), ({ params }) => <h1>{params.q}</h1>]];
  const app = mountAt(
    "/a",
    <>
      <RouteAnnouncer />
      <input />
      <RouterView routes={routes} />
    </>,
  );
  await idle();
  app.find("input").focus();
  app.router.replace("/ab");
  await idle();
  expect(document.activeElement).toBe(app.find("input"));
  await app.go("/abc");
  expect([document.activeElement.localName, app.find("[aria-live]").textContent]).toEqual(["h1", "abc"]);
});
