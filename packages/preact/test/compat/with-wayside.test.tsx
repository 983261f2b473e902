import {
  HistoryRouter,
  Link,
  lazy,
  PatternRoute,
  page,
  Redirect,
  RouterView,
  useLocation,
  useParams,
  useSearchParam,
} from "@wayside/preact";
import { Router } from "@wayside/preact/compat";
import { expect, test } from "vitest";
import { controlled, idle, mountAt, ShowData, says } from "../support.js";
import { address, click, go, open, Page, seen } from "./support.js";

test("a page's hooks, links and views start from its path", async () => {
  const Post = () => `${JSON.stringify(useParams())} ${useLocation().path} ${useSearchParam("q")[0]}`;
  const routes = [[new PatternRoute("/posts/:post"), lazy(async () => Post)]];
  const User = () => (
    <>
      <Link href="posts/2?q=x" />
      <RouterView routes={routes} />
    </>
  );
  const root = open("/users/1", <Router>{[<User key="u" path="/users/:id/:rest*" />]}</Router>);
  await click(root.querySelector("a"));
  expect(root.textContent).toBe('{"id":"1","rest":"posts/2","post":"2"} /users/1/posts/2 x');
});

test("a view as the default child takes over the paths that have moved, and nothing from the query", async () => {
  const routes = [
    page(new PatternRoute("/new/:id"), { load: async ({ params }) => params.id, component: ShowData }),
  ];
  const root = open(
    "/old",
    <Router>
      <Page path="/old" name="old" />
      <Redirect path="/older" to="/old" />
      <RouterView default routes={routes} />
    </Router>,
  );
  await go("/new/5");
  expect(root.textContent).toBe("5");
  await go("/nowhere?fallback=text&discover=x");
  expect(root.textContent).toBe("");
  await go("/older");
  expect([address(), root.textContent]).toEqual(["/old", "old"]);
});

test("a view beside a Router is reached by route, and the Router by a Wayside link", async () => {
  const root = open(
    "/old",
    <>
      <Router>
        <Page path="/old" name="old" />
      </Router>
      <HistoryRouter>
        <Link href="/old" />
        <RouterView routes={[[new PatternRoute("/new"), says("new")]]} />
      </HistoryRouter>
    </>,
  );
  expect([await go("/new"), root.textContent]).toEqual([true, "new"]);
  await click(root.querySelector("a"));
  expect(root.textContent).toBe("old");
});

test("a Router inside a provider uses its router, and an outgoing one keeps its URL", async () => {
  const load = controlled();
  const Old = () => <Router>{[<Page key="p" path="/old/:id" name="old" />]}</Router>;
  const routes = [
    [new PatternRoute("/old", true), Old],
    page(new PatternRoute("/slow"), { load, component: says("slow") }),
  ];
  const app = mountAt("/base/old/1", <RouterView routes={routes} />, { base: "/base" });
  await go("/slow");
  expect([app.text(), seen.props.url, address()]).toEqual(["old", "/old/1", "/"]);
  await load.calls[0].resolve();
  expect(app.text()).toBe("slow");
});

test("a Wayside link leaves the page that `url` put up", async () => {
  const root = open(
    "/",
    <Router url="/start">
      <div path="/start">
        <Link href="/next" />
      </div>
      <Page path="/next" name="next" />
    </Router>,
  );
  await click(root.querySelector("a"));
  await idle();
  expect([address(), root.textContent]).toEqual(["/next", "next"]);
});
