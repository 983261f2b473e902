import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Head, HistoryRouter, Link, PatternRoute, page, RouterView, StaticRoute } from "@wayside/preact";
import { renderRoute } from "@wayside/preact/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";
import { Breadcrumbs } from "./recipes/breadcrumbs.tsx";
import { loadNews, respond } from "./recipes/headers.ts";
import { Localized, SwitchTo } from "./recipes/language.tsx";
import { ModalLink, ViewWithModals } from "./recipes/modal.tsx";
import { PageViews } from "./recipes/page-views.ts";
import { usePolling } from "./recipes/polling.ts";
import { comeBack, signedIn } from "./recipes/sign-on.ts";
import { controlled, idle, mountAt, ShowData, says } from "./support.tsx";

const folder = join(import.meta.dirname, "recipes");

test("the manual's recipes are the ones that are tested here", () => {
  const manual = readFileSync(join(folder, "../../../../docs/recipes.md"), "utf8");
  const printed = [...manual.matchAll(/```tsx?\n([\s\S]*?)```/g)].map(([, code]) => code);
  const tested = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  expect(printed.sort()).toEqual(tested.sort());
});

test("a modal route opens over its list, and is a full page to a new app", async () => {
  const photo = new PatternRoute("/photos/:id");
  const pages = [
    [new StaticRoute("/"), () => <ModalLink href="/photos/1">list</ModalLink>],
    [photo, says("page")],
  ];
  const view = <ViewWithModals pages={pages} modals={[[photo, ({ params }) => ` modal ${params.id}`]]} />;
  const app = mountAt("/", view);
  const link = app.find("a");
  link.click();
  await idle();
  expect([app.text(), app.find("a"), app.find("dialog").open]).toEqual(["list modal 1", link, true]);

  app.find("dialog").dispatchEvent(new Event("cancel"));
  await vi.waitFor(() => expect([app.text(), app.find("a")]).toEqual(["list", link]));

  link.click();
  app.show(null);
  app.show(view);
  expect(app.text()).toBe("page");
});

test.each([
  ["/de/about?a=1", "/de/contact"],
  ["/about?a=1", "/contact"],
])("links at %s keep the language", async (url, href) => {
  const About = () => [<Link key="link" href="/contact" />, <SwitchTo key="switch" language="fr" />];
  const app = (
    <Localized pathname={url.split("?")[0]}>
      <RouterView routes={[[new StaticRoute("/about"), About]]} />
    </Localized>
  );
  const { html } = await renderRoute(app, { url });
  expect([...html.matchAll(/href="(.*?)"/g)].map(([, to]) => to)).toEqual([href, "/fr/about?a=1"]);
});

test.each([
  ["/mail?a=1", 401, "https://id.example.com/sign-in?next=%2Fmail%3Fa%3D1"],
  ["/mail", 200, undefined],
  ["/signed-in?next=%2Fmail", 200, "/mail"],
  ["/signed-in?next=//other.example", 200, "/"],
])("signing in through another site: %s with a session of %i", async (url, status, redirect) => {
  vi.spyOn(globalThis, "fetch").mockResolvedValue(new Response(null, { status }));
  const routes = [comeBack, page(new StaticRoute("/mail"), { guard: signedIn, component: says("mail") })];
  const app = (
    <HistoryRouter>
      <RouterView routes={routes} />
    </HistoryRouter>
  );
  expect((await renderRoute(app, { url })).redirect).toBe(redirect);
});

test("breadcrumbs lead to each page that has a crumb", async () => {
  const meta = { crumb: (name: string) => name.toUpperCase() };
  const load = ({ params }) => params.member ?? params.team;
  const children = [page(new PatternRoute("/:member"), { load, meta, component: says("") })];
  const routes = [page(new PatternRoute("/:team", true), { load, meta, children })];
  const app = mountAt("/red/ada", [<Breadcrumbs key="crumbs" />, <RouterView key="view" routes={routes} />]);
  await idle();
  expect(app.find("nav").innerHTML).toBe(
    '<a href="/red">RED</a><a href="/red/ada" aria-current="page">ADA</a>',
  );
});

test("a page view is sent once its page is shown, with its title, and none for a redirect", async () => {
  const [send, load] = [vi.fn(), controlled()];
  const Titled = () => (
    <Head>
      <title>New</title>
    </Head>
  );
  const routes = [
    page(new StaticRoute("/old"), { guard: async () => "/new" }),
    page(new StaticRoute("/new"), { load, component: Titled }),
  ];
  mountAt("/old", [<PageViews key="views" send={send} />, <RouterView key="view" routes={routes} />]);
  await idle();
  expect(send).not.toHaveBeenCalled();
  await load.calls[0].resolve();
  await vi.waitFor(() => expect(send.mock.calls).toEqual([["/new", "New"]]));
});

test("polling keeps the page through a failure, and stops with it", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const load = controlled();
  function Scores({ data }) {
    usePolling(load, 1000);
    return data;
  }
  const app = mountAt("/", <RouterView routes={[page(new StaticRoute("/"), { load, component: Scores })]} />);
  await load.calls[0].resolve("0:0");
  while (load.calls.length < 2) await idle().then(() => vi.advanceTimersByTime(1000));
  await load.calls[1].reject(new Error("offline"));
  expect([app.text(), takeLogged().length]).toEqual(["0:0", 1]);

  await vi.advanceTimersByTimeAsync(3000);
  await load.calls[2].resolve("1:0");
  expect([app.text(), load.calls.length]).toEqual(["1:0", 3]);
  await app.go("/away");
  await vi.advanceTimersByTimeAsync(3000);
  expect(load.calls).toHaveLength(3);
});

test("a loader sets a header of its own response only", async () => {
  const app = (
    <HistoryRouter>
      <RouterView routes={[page(new StaticRoute("/news"), { load: loadNews, component: ShowData })]} />
    </HistoryRouter>
  );
  const responses = await Promise.all(
    ["/news", "/other"].map((path) => respond(app, new Request(`https://app.example${path}`))),
  );
  expect(responses.map(({ headers }) => headers.get("cache-control"))).toEqual(["max-age=60", null]);
});
