import { hydrateRoute } from "@wayside/preact/client";
import { App } from "./app.tsx";
import { access } from "./features/account/access.ts";
import { routes } from "./routes.ts";

const element = document.getElementById("app");
if (!element) throw new Error("index.html has no #app element.");

// The server's masthead names the user, so the first render here must know who that is.
const isReady = element.firstElementChild ? access.refresh() : Promise.resolve();

// This adopts what the server rendered, or renders from scratch if the element is empty.
// An app that is never rendered on a server can call Preact's `render` instead.
isReady.then(() => hydrateRoute(<App />, element, { routes }));
