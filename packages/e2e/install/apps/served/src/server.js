import { routes } from "virtual:wayside/routes";
import { HistoryRouter, RouterView } from "@wayside/preact";
import { renderRoute } from "@wayside/preact/server";
import { h } from "preact";

for (const url of process.argv.slice(2)) {
  const { status, html } = await renderRoute(h(HistoryRouter, null, h(RouterView, { routes })), { url });
  console.log(status, html);
}
