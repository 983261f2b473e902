import { signal } from "@preact/signals";
import { Head, HistoryRouter, PatternRoute, page, RouterView, StaticRoute } from "@wayside/preact";
import { hydrateRoute as hydrateInClient } from "@wayside/preact/client";
import { hydrateRoute, prerenderRoute, renderRoute } from "@wayside/preact/server";
import { render } from "preact";
import { Suspense } from "preact/compat";
import { afterEach, expect, test, vi } from "vitest";
import { controlled, createContainer, idle, mount, mountAt } from "./support.tsx";

afterEach(() => document.head.replaceChildren());

const Item = ({ data }) => (
  <Head>
    <title>Item {data}</title>
    <meta name="description" content={data} />
    <meta property="og:image" content="1.png" />
    <meta property="og:image" content="2.png" />
    <link rel="canonical" href={`/items/${data}`} />
  </Head>
);
const shell = (load = ({ params }) => params.id) => [
  <RouterView
    key="view"
    routes={[[new StaticRoute("/"), () => null], page(new PatternRoute("/:id"), { load, component: Item })]}
  />,
  <Head key="head" format={(title) => `${title} · Shop`}>
    <title>Shop</title>
    <meta property="og:image" content="shop.png" />
    <link rel="icon" href="data:," />
  </Head>,
];
const tags = () =>
  [...document.head.querySelectorAll("meta,link")]
    .map((tag) => tag.getAttribute("content") ?? tag.getAttribute("href"))
    .sort();

test("the deepest page wins, and the outer Head and the document's own tags return", async () => {
  document.head.innerHTML = '<title>Own</title><meta name="description" content="own">';
  const app = mountAt("/a", shell());
  expect([document.title, tags()]).toEqual(["Item a · Shop", ["/items/a", "1.png", "2.png", "a", "data:,"]]);
  const icon = document.querySelector("[rel=icon]");
  await app.go("/");
  expect([document.title, tags(), icon.isConnected]).toEqual(["Shop", ["data:,", "own", "shop.png"], true]);
  app.show(null);
  await idle();
  expect([document.title, tags()]).toEqual(["Own", ["own"]]);
});

test("with no provider, the inner of two wins, and a signal is followed", async () => {
  const count = signal(1);
  const Inner = () => (
    <Head>
      <title>{count} new</title>
    </Head>
  );
  mount([
    <Head key="outer">
      <title>outer</title>
    </Head>,
    <Inner key="inner" />,
  ]);
  count.value = 2;
  await idle();
  expect(document.title).toBe("2 new");
});

test("text stays text on a server, and an attribute cannot be a handler", async () => {
  const text = '</title><script>"&';
  const app = (
    <Head>
      <title>{text}</title>
      <meta name="a" content={text} {...{ onload: "x()", 'a"b': "c" }} />
    </Head>
  );
  const { head } = await renderRoute(app, { url: "/" });
  const safe = "&lt;/title&gt;&lt;script&gt;&quot;&amp;";
  expect(head).toBe(
    `<title>${safe}</title><!--wayside-title--><meta name="a" content="${safe}" data-wayside-head>`,
  );
});

test("requests that overlap each get their own", async () => {
  const load = controlled();
  const app = <HistoryRouter>{shell(load)}</HistoryRouter>;
  const responses = Promise.all(["/a", "/b"].map((url) => renderRoute(app, { url })));
  await idle();
  await load.calls[1].resolve("B");
  await load.calls[0].resolve("A");
  expect((await responses).map(({ head }) => /<title>(.*?)</.exec(head)[1])).toEqual([
    "Item A · Shop",
    "Item B · Shop",
  ]);
  expect(document.title).toBe("");
});

test("hydration adopts the server's tags, and they go with their page", async () => {
  const app = <HistoryRouter>{shell()}</HistoryRouter>;
  const { html, head, script } = await renderRoute(app, { url: "/a" });
  history.replaceState(null, "", "/a");
  document.head.innerHTML = `${head}<title>Own</title>`;
  const before = [...document.head.children].slice(0, -1);
  const container = Object.assign(createContainer(), { innerHTML: html + script });
  await hydrateRoute(app, container);
  expect([...document.head.children].map((tag) => before.indexOf(tag))).toEqual([0, 1, 2, 3, 4, 5]);
  render(null, container);
  await idle();
  expect(document.head.innerHTML).toBe("<title>Own</title>");
});

test("prerendering passes it on in the preset's form", async () => {
  const { head } = await prerenderRoute(<HistoryRouter>{shell()}</HistoryRouter>, { url: "/" });
  expect([head.title, [...head.elements][0]]).toEqual([
    "Shop",
    '<meta property="og:image" content="shop.png" data-wayside-head>',
  ]);
});

test("any other element is a clear error", () => {
  expect(() =>
    mount(
      <Head>
        <script />
      </Head>,
    ),
  ).toThrow("bad-head: script");
});

test("a Head goes with its page, though a Suspense is hiding it", async () => {
  const never = new Promise(() => {});
  function Stuck() {
    throw never;
  }
  const Inner = () => (
    <>
      <Head>
        <title>stuck</title>
      </Head>
      <Stuck />
    </>
  );
  const Outer = () => (
    <Suspense fallback="waiting">
      <RouterView routes={[[new StaticRoute("/b"), Inner]]} inputs={[]} />
    </Suspense>
  );
  document.title = "own";
  const app = mountAt("/a/b", <RouterView routes={[[new StaticRoute("/a", true), Outer]]} fallback="away" />);
  await idle();
  await app.go("/away");
  expect([app.text(), document.title]).toEqual(["away", "own"]);
});

test("tags stay in the order that they were written in, also when an earlier one changes", async () => {
  const images = (
    <Head>
      <meta property="og:image" content="a" />
      <meta property="og:image:width" content="1" />
      <meta property="og:image" content="b" />
      <meta property="og:image:width" content="2" />
    </Head>
  );
  const appWith = (color: string) => (
    <>
      <RouterView routes={[[new StaticRoute("/"), images]]} />
      <Head>
        <meta name="theme-color" content={color} />
      </Head>
    </>
  );
  const order = (html: string) => [...html.matchAll(/content="(\w+)"/g)].map(([, text]) => text).join();
  const { head } = await renderRoute(<HistoryRouter>{appWith("dark")}</HistoryRouter>, { url: "/" });
  const app = mountAt("/", appWith("light"));
  const first = document.head.querySelector("[property]");
  app.show(appWith("dark"));
  await idle();
  expect([order(head), order(document.head.innerHTML)]).toEqual(["dark,a,1,b,2", "dark,a,1,b,2"]);
  expect(first.isConnected).toBe(true);
});

test("a format applies inside its own view, and not in the one beside it", async () => {
  const viewOf = (content) => <RouterView routes={[[new StaticRoute("/"), content]]} />;
  mountAt(
    "/",
    <>
      <Head format={(title) => `${title} · Shop`} />
      {viewOf(<Head format={(title) => `${title} · Help`} />)}
      {viewOf(
        <Head>
          <title>Cart</title>
        </Head>,
      )}
    </>,
  );
  await idle();
  expect(document.title).toBe("Cart · Shop");
});

test.each([
  ["/server", hydrateRoute],
  ["/client", hydrateInClient],
])("through %s, the server's head goes if the browser shows a page with no Head", async (_, hydrate) => {
  let isAdmitted = true;
  const routes = [
    page(new StaticRoute("/"), { guard: () => isAdmitted || "/login", load: () => "1", component: Item }),
    [new StaticRoute("/login"), () => "login"],
  ];
  const app = (
    <HistoryRouter>
      <RouterView routes={routes} />
    </HistoryRouter>
  );
  const { head, html, script } = await renderRoute(app, { url: "/" });
  history.replaceState(null, "", "/");
  document.head.innerHTML = `${head}<title>Own</title>`;
  const container = createContainer();
  container.innerHTML = html + script;
  isAdmitted = false;
  await hydrate(app, container, { routes });
  await idle();
  expect([container.textContent, document.head.innerHTML]).toEqual(["login", "<title>Own</title>"]);
});

test("a layout's link stays where it is when a page takes over the meta before it", async () => {
  const robots = <meta name="robots" content="noindex" />;
  const routes = [[new StaticRoute("/page"), <Head key="page">{robots}</Head>]];
  const app = mountAt("/", [
    <Head key="head">
      {robots}
      <link rel="icon" href="data:," />
    </Head>,
    <RouterView key="view" routes={routes} />,
  ]);
  expect([...document.head.children].map(({ localName }) => localName)).toEqual(["meta", "link"]);
  const insert = vi.spyOn(document.head, "insertBefore");
  await app.go("/page");
  expect([tags(), insert.mock.calls]).toEqual([["data:,", "noindex"], []]);
});
