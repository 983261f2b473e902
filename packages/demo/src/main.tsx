import { hydrateRoute } from "@wayside/preact/server";
import { App } from "./app.tsx";

const element = document.getElementById("app");
if (!element) throw new Error("index.html has no #app element.");

// This adopts what the server rendered, or renders from scratch if the element is empty.
// An app that is never rendered on a server can call Preact's `render` instead.
hydrateRoute(<App />, element);
