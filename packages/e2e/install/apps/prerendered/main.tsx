import { HistoryRouter, Link, lazy, PatternRoute, page, RouterView, StaticRoute } from "@wayside/preact";
import { hydrateRoute, prerenderRoute } from "@wayside/preact/server";

const inBrowser = typeof window !== "undefined";
const post = new PatternRoute("/posts/:id", { params: { id: Number } });

const routes = [
  [new StaticRoute("/"), () => <Link href="/about">About</Link>],
  [new StaticRoute("/about"), lazy(() => import("./about"))],
  [new StaticRoute("/team/"), () => <h1>Team</h1>],
  [new StaticRoute("/café"), () => <h1>Café</h1>],
  page(post, {
    load: () => (inBrowser ? "the browser" : "the build"),
    component: ({ params, data }) => (
      <>
        <h1>{`Post ${params.id}, loaded by ${data}`}</h1>
        {params.id < 2 && <Link href={post.format({ id: params.id + 1 })}>Next</Link>}
      </>
    ),
  }),
] as const;

const app = (
  <HistoryRouter>
    <RouterView routes={routes} fallback={<h1>Not found</h1>} />
  </HistoryRouter>
);

const element = inBrowser && document.getElementById("app");
if (element) hydrateRoute(app, element).then(() => Reflect.set(window, "hydrated", true));

export const prerender = ({ url }: { url: string }) => prerenderRoute(app, { url });
