import { routes } from "virtual:wayside/routes";
import { hydrateRoute } from "@wayside/preact/client";
import { App } from "./app";

hydrateRoute(<App />, document.getElementById("app") as Element, { routes });
