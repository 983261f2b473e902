import { hydrateRoute } from "@wayside/preact/client";
import { app, routes } from "./app.tsx";

void hydrateRoute(app, document.getElementById("app") as Element, { routes });
