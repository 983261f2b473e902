import {
  Link,
  PatternRoute,
  page,
  RouterView,
  useLocation,
  useMatch,
  useNavigate,
  useParams,
  useRouter,
  useSearch,
  useSearchParam,
} from "@wayside/preact";
import { expect, test } from "vitest";
import { z } from "zod";
import { mountAt } from "./support.tsx";

function setUp(entryFor) {
  const rendered: string[] = [];
  const values: Record<string, unknown> = {};
  const probe =
    (name: string, use: (props) => unknown, content = null) =>
    (props) => {
      rendered.push(name);
      values[name] = use(props);
      return content;
    };
  const sort = z.object({ sort: z.string().default("new"), tags: z.array(z.string()).default([]) });
  const readers = Object.entries({
    router: useRouter,
    navigate: useNavigate,
    location: useLocation,
    params: useParams,
    match: () => useMatch(new PatternRoute("/users/:day/likes")),
    q: () => useSearchParam("q")[0],
    sort: () => useSearch(sort)[0],
  }).map(([name, use]) => {
    const Reader = probe(name, use);
    return <Reader key={name} />;
  });

  const Tab = probe("tab", useParams);
  const tabs = [entryFor(new PatternRoute("/:tab"), Tab)];
  const User = probe("user", ({ params }) => params, [...readers, <RouterView key="tabs" routes={tabs} />]);
  const user = new PatternRoute("/users/:day", { children: true, params: { day: (text) => new Date(text) } });
  const Layout = probe("layout", () => {}, <RouterView routes={[entryFor(user, User, tabs)]} />);
  const app = mountAt("/users/2020/posts", <Layout />);

  return {
    values,
    async rendersFor(url: string) {
      rendered.length = 0;
      await app.go(url);
      return rendered.sort();
    },
  };
}

test.each([
  ["components", (route, component) => [route, component]],
  [
    "pages",
    (route, component, children) => page(route, { guard: () => true, load: () => ({}), component, children }),
  ],
])("with %s, a navigation renders only what it changes", async (_, entryFor) => {
  const { rendersFor, values } = setUp(entryFor);
  expect(await rendersFor("?q=1")).toEqual(["location", "q"]);
  expect(await rendersFor("?q=1&sort=old")).toEqual(["location", "sort"]);
  expect(await rendersFor("#part")).toEqual(["location"]);
  expect(await rendersFor("/users/2020/likes?q=1&sort=old")).toEqual(["location", "match", "tab"]);
  expect(await rendersFor("/users/2021/likes?q=1&sort=old")).toEqual([
    "location",
    "match",
    "params",
    "tab",
    "user",
  ]);
  expect(values).toMatchObject({
    user: { day: new Date("2021") },
    tab: { day: new Date("2021"), tab: "likes" },
    match: { matched: "/users/2021/likes", rest: "", params: { day: "2021" } },
  });
});

test("among 200 links, only those whose state changed render", async () => {
  const rendered: number[] = [];
  // A Link joins an array `href` each time that it renders.
  const watched = (n: number) =>
    Object.assign([`/item/${n}`], {
      *[Symbol.iterator]() {
        rendered.push(n);
        yield `/item/${n}`;
      },
    });
  const links = Array.from({ length: 200 }, (_, n) => <Link key={n} href={watched(n)} activeClass="on" />);
  const app = mountAt("/item/3", links);

  rendered.length = 0;
  await app.go("?q=1");
  expect(rendered).toEqual([]);
  await app.go("/item/150");
  expect([...new Set(rendered)]).toEqual([3, 150]);
  expect([...app.container.querySelectorAll(".on")].map((a) => a.getAttribute("href"))).toEqual([
    "/item/150",
  ]);
});
