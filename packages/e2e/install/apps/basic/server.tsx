import * as core from "@wayside/core";
import * as lazyRouter from "@wayside/core/lazy-router";
import * as main from "@wayside/preact";
import * as access from "@wayside/preact/access";
import * as compat from "@wayside/preact/compat";
import * as match from "@wayside/preact/compat/match";
import * as devtools from "@wayside/preact/devtools";
import { renderRoute } from "@wayside/preact/server";
import { App } from "./app.js";

const { html, status } = await renderRoute(<App />, { url: "/users/7" });

console.log(
  JSON.stringify({
    html,
    status,
    oneCore: core.historyRouter === main.historyRouter,
    entriesLoad: [lazyRouter, access, compat, match, devtools].every(
      (entry) => Object.keys(entry).length > 0,
    ),
  }),
);
