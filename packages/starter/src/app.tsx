import { routes } from "virtual:wayside/routes";
import { Head, HistoryRouter, Preload, RouteAnnouncer, RouterView, ScrollRestoration } from "@wayside/preact";
import type { VNode } from "preact";

export function App(): VNode {
  return (
    <HistoryRouter base={import.meta.env.BASE_URL}>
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
