import {
  HashRouter,
  Head,
  HistoryRouter,
  Preload,
  RouteAnnouncer,
  ScrollRestoration,
  ViewTransitions,
} from "@wayside/preact";
import { RouteInspector } from "@wayside/preact/devtools";
import type { ComponentChildren, VNode } from "preact";
import { browserApi } from "./api.ts";
import type { AppContext } from "./app-context.ts";
import { germanPaths } from "./features/handbook/paths.ts";
import { routes } from "./routes.ts";
import { Breadcrumbs } from "./shell/breadcrumbs.tsx";
import { Footer } from "./shell/footer.tsx";
import { Masthead } from "./shell/masthead.tsx";
import { ProgressBar } from "./shell/progress-bar.tsx";
import { View } from "./shell/view.tsx";

/** On the server, the handler replaces this with the request's own. */
const context: AppContext = { api: browserApi, origin: globalThis.location?.origin };

/** The only code that knows how the app is deployed. */
function Router(props: { context: AppContext; children: ComponentChildren }): VNode {
  // A hash router takes no `rewrite`, so there the German handbook keeps its English paths.
  if (import.meta.env.MODE === "hash") return <HashRouter {...props} />;
  return <HistoryRouter base={import.meta.env.BASE_URL} rewrite={germanPaths} {...props} />;
}

export function App(): VNode {
  return (
    <Router context={context}>
      <Head format={(title) => `${title} · Trailhead`}>
        <title>Trailhead</title>
        <meta name="description" content="A small issue tracker, routed by Wayside." />
      </Head>
      <Masthead />
      <main>
        <Breadcrumbs />
        <View routes={routes} />
      </main>
      <Footer />
      <ProgressBar />
      <ScrollRestoration />
      <RouteAnnouncer />
      <ViewTransitions />
      <Preload />
      {/* It shows in development only, and adds nothing to a production build. */}
      <RouteInspector />
    </Router>
  );
}
