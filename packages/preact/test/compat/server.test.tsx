// @vitest-environment node
import { PatternRoute, page, Redirect, RouterView } from "@wayside/preact";
import { AsyncRoute, getCurrentUrl, Link, Router, route } from "@wayside/preact/compat";
import { renderRoute } from "@wayside/preact/server";
import { renderToString } from "preact-render-to-string";
import { expect, test, vi } from "vitest";

const User = ({ id }) => (
  <Link href={`/users/${id}`} activeClassName="on">
    {id}
  </Link>
);
const Users = () => <Router>{[<User key="u" path="/users/:id" />]}</Router>;
const routes = [
  page(new PatternRoute("/new"), { load: async () => "loaded", component: ({ data }) => data }),
];
const app = (props) => (
  <Router {...props}>
    <Users path="/users/:rest*" />
    <AsyncRoute path="/async" getComponent={async () => Users} loading={() => "wait"} />
    <Redirect path="/old" to="/new" />
    <RouterView default routes={routes} />
  </Router>
);

test("renders the page for `url`, nested Routers included, with no browser global", () => {
  const onChange = vi.fn();
  expect(renderToString(app({ url: "/app/users/%zz?q=1", base: "/app", onChange }))).toBe(
    '<a href="/app/users/%zz" class="on">%zz</a>',
  );
  expect(onChange).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ url: "/users/%zz?q=1" }));
});

test("renders an AsyncRoute's placeholder", () => {
  expect(renderToString(app({ url: "/async" }))).toBe("wait");
});

test("leaves nothing behind for the next request", () => {
  renderToString(app({ url: "/users/1" }));
  expect([getCurrentUrl(), route("/users/2")]).toEqual(["", false]);
  expect(renderToString(<User id="1" />)).toBe('<a href="/users/1">1</a>');
});

test("under renderRoute, takes the request's URL, waits for loaders and answers redirects", async () => {
  expect(await renderRoute(app({}), { url: "/new" })).toMatchObject({ html: "loaded", status: 200 });
  expect(await renderRoute(app({}), { url: "/old" })).toMatchObject({ status: 302, redirect: "/new" });
});
