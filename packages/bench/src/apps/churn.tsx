import { signal } from "@preact/signals";
import {
  HistoryRouter,
  historyRouter,
  Link,
  PatternRoute,
  Preload,
  page,
  RouteAnnouncer,
  RouterView,
  ScrollRestoration,
  useBlocker,
  useSearchParam,
} from "@wayside/preact";
import { createAccess } from "@wayside/preact/access";
import { renderRoute } from "@wayside/preact/server";
import { render, type VNode } from "preact";
import { nextFrame } from "../frame.ts";
import { check } from "../measure.ts";
import { SIBLINGS } from "./contender.ts";

// An app in which links, views, guards and loaders come and go with each URL, for the heap to be watched.
const isOpen = signal(true);
const access = createAccess({ fetch: async () => ({ group: "user" }) });

function Tab({ data }: { data: string }): VNode {
  useBlocker(false);
  return <h1>{data + useSearchParam("q")[0]}</h1>;
}

const tabs = [
  page(new PatternRoute("/:tab"), {
    guard: () => isOpen.value,
    load: async ({ params }) => params.tab,
    component: Tab,
  }),
];

const Section = (): VNode => (
  <main>
    {SIBLINGS.map((n) => (
      <Link key={n} href={`${n}`} activeClass="on" />
    ))}
    <RouterView routes={tabs} />
  </main>
);

const routes = ["/a/:id", "/b/:id"].map((pattern) =>
  page(new PatternRoute(pattern, true), { guard: access.guard("user"), lazy: async () => Section }),
);

const app = (
  <HistoryRouter>
    <ScrollRestoration />
    <RouteAnnouncer />
    <Preload />
    <RouterView routes={routes} />
  </HistoryRouter>
);

let serial = 0;
const nextUrl = (): string => `/${++serial % 2 ? "a" : "b"}/${serial}/t${serial}?q=!`;

export async function navigate(count: number): Promise<void> {
  render(app, document.body);
  for (let n = 0; n < count; n++) {
    historyRouter.push(nextUrl());
    await historyRouter.settled();
    check(document.querySelector("h1")?.textContent === `t${serial}!`, "navigation");
    if (n % 100 === 99) await nextFrame();
  }
}

export async function serve(count: number): Promise<void> {
  for (let n = 0; n < count; n++) {
    const { html } = await renderRoute(app, { url: nextUrl() });
    check(html.includes(`<h1>t${serial}!</h1>`), "request");
  }
}
