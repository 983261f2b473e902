// @vitest-environment node
import {
  HistoryRouter,
  Link,
  MemoryRouter,
  PatternRoute,
  page,
  Redirect,
  RouterView,
  routeValue,
  StaticRoute,
  useLocation,
  useMatches,
  useRouter,
} from "@wayside/preact";
import { createAccess } from "@wayside/preact/access";
import { prerenderRoute, renderRoute } from "@wayside/preact/server";
import { Component, createContext, toChildArray } from "preact";
import { lazy, Suspense } from "preact/compat";
import { useCallback, useMemo, useState } from "preact/hooks";
import { renderToString } from "preact-render-to-string";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { idle, ShowData, says } from "./support.tsx";

const root = new StaticRoute("/");
const appOf = (routes) => (
  <HistoryRouter>
    <RouterView routes={routes} fallback={says("missing")} />
  </HistoryRouter>
);

describe("a schema", () => {
  const serve = (id, url: string) =>
    renderRoute(appOf([[new PatternRoute("/:id", { params: { id } }), says("page")]]), { url });

  test.each([
    ["zod", z.string().transform(BigInt)],
    ["valibot", v.pipe(v.string(), v.transform(BigInt))],
  ])("of %s that throws refuses the path", async (_, schema) => {
    expect([(await serve(schema, "/abc")).status, (await serve(schema, "/12")).status]).toEqual([404, 200]);
    await idle();
  });

  test("that is asynchronous is still an error, and its rejection is handled", async () => {
    const rejecting = { "~standard": { validate: () => Promise.reject(new Error("no")) } };
    for (const schema of [z.string().refine(async () => true), rejecting]) {
      expect((await serve(schema, "/abc")).error.code).toBe("async-schema");
    }
    await idle();
  });
});

const User = createContext("");
class Account extends Component {
  static contextType = User;
  state = { name: this.context };
  render() {
    return this.state.name;
  }
}

describe("a class's state does not reach the next request", () => {
  const Frame = ({ children, aside }) => [aside, children];

  test.each([
    ["an entry", <RouterView key="v" routes={[[root, <Account key="a" />]]} />],
    [
      "an entry's child",
      <RouterView key="v" routes={[[root, <Frame key="f">{[<Account key="a" />]}</Frame>]]} />,
    ],
    ["an entry's prop", <RouterView key="v" routes={[[root, <Frame key="f" aside={<Account />} />]]} />],
    ["a fallback", <RouterView key="v" routes={[]} fallback={<Account />} />],
    ["the app", <Account key="a" />],
  ])("from an element that is %s", async (where, content) => {
    for (const name of ["ann", "bob"]) {
      const app = (
        <User.Provider value={name}>
          <MemoryRouter>{content}</MemoryRouter>
        </User.Provider>
      );
      expect((await renderRoute(app, { url: "/" })).html).toBe(name);
      if (where.includes("entry")) expect(renderToString(app)).toBe(name);
    }
  });
});

describe("inside a component that suspends", () => {
  const { Access, can } = createAccess({ fetch: async ({ context }) => context });

  test.each([
    [
      "Access",
      () => (
        <Access roles="admin" onFail="/login">
          page
        </Access>
      ),
    ],
    ["can", () => (can("admin") ? "page" : "no")],
  ])("%s knows the first request's user, whose response is that of the second", async (_, Page) => {
    const load = vi.fn(async () => "data");
    const Lazy = lazy(async () => Page);
    const app = appOf([
      page(root, {
        load,
        component: () => (
          <Suspense fallback="">
            <Lazy />
          </Suspense>
        ),
      }),
    ]);
    const first = await renderRoute(app, { url: "/", context: { group: "admin" } });
    expect([first.status, first.html, load.mock.calls.length]).toEqual([200, "page", 1]);
    expect(await renderRoute(app, { url: "/", context: { group: "admin" } })).toEqual(first);
  });

  test("a view keeps its own data, though it is first rendered after the one beside it", async () => {
    const panel = (name: string) => (
      <RouterView routes={[page(root, { load: async () => name, component: ShowData })]} />
    );
    const Left = lazy(async () => () => panel("left"));
    const Right = () => panel("right");
    const Slot = ({ children }) => children;
    const app = (
      <HistoryRouter>
        <Slot>
          <Left />
        </Slot>
        <Right />
      </HistoryRouter>
    );
    const first = await renderRoute(app, { url: "/" });
    expect(first.html).toBe("leftright");
    expect(await renderRoute(app, { url: "/" })).toEqual(first);
  });

  test("in every pass, the page is still served", async () => {
    const Page = () => {
      const Lazy = useMemo(() => lazy(async () => () => <Access roles="admin">page</Access>), []);
      return <Lazy />;
    };
    const { html } = await renderRoute(appOf([[root, Page]]), { url: "/", context: { group: "admin" } });
    expect(html).toContain("page");
  });
});

test.each([
  ["Redirect", { component: () => (useLocation().hash ? "page" : <Redirect to="#intro" />) }],
  ["a guard", { guard: ({ location }) => !!location.hash || "/?q=1#intro", component: says("page") }],
  ["replace", { component: () => useRouter().replace("#intro") ?? "page" }],
])("a redirect by %s to a fragment of the same request gives the page", async (_, options) => {
  expect(await renderRoute(appOf([page(root, options)]), { url: "/?q=1" })).toMatchObject({
    status: 200,
    html: "page",
  });
});

test("an app whose table, guard and context are all written inline is served", async () => {
  const fetch = vi.fn(async () => "data");
  const Layout = () => <RouterView routes={[page(root, { load: () => fetch(), component: ShowData })]} />;
  const App = () => (
    <HistoryRouter context={{ can: () => true }}>
      <RouterView
        routes={[
          page(new StaticRoute("", true), { guard: async ({ context }) => context.can(), component: Layout }),
        ]}
      />
    </HistoryRouter>
  );
  expect([(await renderRoute(<App />, { url: "/" })).html, fetch.mock.calls.length]).toEqual(["data", 1]);
});

describe("prerenderRoute", () => {
  const links = ["/cv.pdf", "/users/j.doe", "/café", "/100%25", "/a%2Fb"];
  const app = appOf([
    [root, () => links.map((href) => <Link key={href} href={href} />)],
    [new StaticRoute("/team/"), says("team")],
    [new StaticRoute("/docs/"), says("docs")],
    [new StaticRoute("/docs"), <Redirect key="slash" to="/docs/" />],
    [new PatternRoute("/users/:name"), says("user")],
  ]);

  test("lists pages as their files are named, and leaves other files alone", async () => {
    expect([...(await prerenderRoute(app, { url: "/" })).links]).toEqual(links.slice(1));
  });

  test.each(["team", "docs"])("finds /%s/ when it is asked for the file with no slash", async (name) => {
    const { html, status } = await prerenderRoute(app, { url: `/${name}` });
    expect([status, html]).toEqual([200, expect.stringMatching(`^${name}<script.*"url":"/${name}/"`)]);
  });
});

describe("an element that is defined once", () => {
  const values = [[root, <Account key="account" />]];
  const withMeta = [page(root, { meta: { crumb: <Account /> }, component: () => null })];
  const Value = () => routeValue(values);
  const Crumb = () => [useMatches()[0]?.meta.crumb, <RouterView key="view" routes={withMeta} />];

  test.each([
    ["a table for routeValue", <Value key="value" />],
    ["a page's meta", <Crumb key="crumb" />],
  ])("is each request's own in %s", async (_, content) => {
    for (const user of ["ada", "bob"]) {
      const app = (
        <User.Provider value={user}>
          <HistoryRouter>{content}</HistoryRouter>
        </User.Provider>
      );
      expect((await renderRoute(app, { url: "/" })).html).toBe(user);
    }
  });

  test("may be in a meta that is a list", async () => {
    const routes = [page(root, { meta: [<Account key="account" />], component: () => null })];
    const List = () => [useMatches()[0]?.meta.slice(), <RouterView key="view" routes={routes} />];
    const app = (
      <User.Provider value="ada">
        <HistoryRouter>
          <List />
        </HistoryRouter>
      </User.Provider>
    );
    expect((await renderRoute(app, { url: "/" })).html).toBe("ada");
  });

  test("is copied once however often it is named, and other data is left as it is", async () => {
    const [first, second, data] = [<i key="1" />, <b key="2" />, { list: [] }];
    data.list.push(data);
    const Pick = (props) => `${toChildArray(props.children).indexOf(props.chosen)} ${props.data === data}`;
    const element = (
      <Pick chosen={second} data={data}>
        {first}
        {second}
      </Pick>
    );
    expect((await renderRoute(appOf([[root, element]]), { url: "/" })).html).toBe("1 true");
  });
});

test("`inputs` that hooks make afresh in each pass load once", async () => {
  const load = vi.fn(async () => "data");
  const routes = [page(root, { guard: async () => true, load, component: ShowData })];
  function View() {
    const [roles] = useState(() => new Set(["admin"]));
    return <RouterView routes={routes} inputs={[useCallback(() => {}, []), { roles }]} />;
  }
  const { html } = await renderRoute(
    <HistoryRouter>
      <View />
    </HistoryRouter>,
    { url: "/" },
  );
  expect([html, load.mock.calls.length]).toEqual(["data", 1]);
});
