import { routes } from "virtual:wayside/routes";
import { Head, HistoryRouter, Preload, RouteAnnouncer, RouterView, ScrollRestoration } from "@wayside/preact";
import { hc } from "hono/client";
import type { VNode } from "preact";
import type { Api } from "./api/routes.server";

/** What guards, loaders and actions are given. On the server, each request has its own in place of this. */
const context = { api: hc<Api>("/api") };
export type AppContext = typeof context;

declare module "@wayside/core" {
  interface Register {
    context: AppContext;
  }
}

export function App(): VNode {
  return (
    <HistoryRouter context={context}>
      <Head format={(title) => `${title} · Notes`}>
        <title>Notes</title>
      </Head>
      <RouterView routes={routes} />
      <ScrollRestoration />
      <RouteAnnouncer />
      <Preload />
    </HistoryRouter>
  );
}
