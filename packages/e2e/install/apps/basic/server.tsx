import * as core from "@wayside/core";
import * as main from "@wayside/preact";
import { renderRoute } from "@wayside/preact/server";
import { App } from "./app.js";

const { html, status } = await renderRoute(<App />, { url: "/users/7" });

console.log(JSON.stringify({ html, status, oneCore: core.historyRouter === main.historyRouter }));
