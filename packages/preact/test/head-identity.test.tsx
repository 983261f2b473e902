import { signal } from "@preact/signals";
import { Head, HistoryRouter, page, RouterView, redirectExternal, StaticRoute } from "@wayside/preact";
import { prerenderRoute, renderRoute } from "@wayside/preact/server";
import { h } from "preact";
import { afterEach, describe, expect, test } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";
import { idle, mount, mountAt } from "./support.tsx";

afterEach(() => document.head.replaceChildren());

const og = (property: string, content: string) => ({ property: `og:${property}`, content });
const named = (name: string, content: string, more = {}) => ({ name, content, ...more });
const color = (content: string, media?: string) => named("theme-color", content, media && { media });

const headOf = (metas: object[]) => <Head>{metas.map((props) => h("meta", props))}</Head>;
const contents = (html: string) => [...html.matchAll(/content="(.*?)"/g)].map(([, text]) => text).join(" ");

describe.each([
  [
    "an image takes its structured properties with it",
    [og("image", "a"), og("image:width", "1"), og("image:alt", "A"), og("title", "t")],
    [og("image", "b")],
    "t b",
  ],
  ["og:image:url is og:image", [og("image", "a"), og("image:width", "1")], [og("image:url", "b")], "b"],
  [
    "so does a card's image",
    [named("twitter:image", "a"), named("twitter:image:alt", "A")],
    [named("twitter:image", "b")],
    "b",
  ],
  [
    "a property alone leaves the image",
    [og("image", "a"), og("image:alt", "A")],
    [og("image:alt", "B")],
    "a B",
  ],
  ["a property with no image of its own stays", [og("image:width", "1")], [og("image", "b")], "1 b"],
  ["other locales stay", [og("locale", "en"), og("locale:alternate", "fr")], [og("locale", "de")], "fr de"],
  [
    "two images may have one width",
    [],
    [og("image", "a"), og("image:width", "1"), og("image", "b"), og("image:width", "1")],
    "a 1 b 1",
  ],
  [
    "another media stays",
    [color("white", "light"), color("black", "dark")],
    [color("navy", "dark")],
    "white navy",
  ],
  [
    "a tag for all media replaces each",
    [color("white", "light"), color("black", "dark")],
    [color("red")],
    "red",
  ],
  ["a tag for all media follows one for some", [color("white")], [color("navy", "dark")], "navy white"],
  [
    "another language stays",
    [named("application-name", "Shop", { lang: "en" }), named("application-name", "Laden", { lang: "de" })],
    [named("application-name", "Kasse", { lang: "de" })],
    "Shop Kasse",
  ],
])("%s", (_, outer, inner, expected) => {
  const view = <RouterView routes={[[new StaticRoute("/page"), headOf(inner)]]} />;
  const shell = (
    <>
      {headOf(outer)}
      {view}
    </>
  );

  test("on a server and prerendered", async () => {
    const app = <HistoryRouter>{shell}</HistoryRouter>;
    const { head } = await renderRoute(app, { url: "/page" });
    const { elements } = (await prerenderRoute(app, { url: "/page" })).head;
    expect([contents(head), contents([...elements].join())]).toEqual([expected, expected]);
  });

  test.each(["a layout's", "the document's"])("in a browser, over %s, which return", async (owner) => {
    const isOwn = owner === "the document's";
    for (const props of isOwn ? outer : []) {
      const meta = document.head.appendChild(document.createElement("meta"));
      for (const [name, value] of Object.entries(props)) meta.setAttribute(name, `${value}`);
    }
    const app = mountAt("/", isOwn ? view : shell);
    const all = () => contents(document.head.innerHTML).split(" ").sort();
    const before = all();
    await app.go("/page");
    expect(contents(document.head.innerHTML)).toBe(expected);
    await app.go("/");
    expect(all()).toEqual(before);
  });
});

describe("a component in a title", () => {
  const titled = (content) => (
    <Head>
      <title>{content}</title>
    </Head>
  );
  const Name = (_: { children?: string }) => "Ada";

  test("is a clear error, on a server too", async () => {
    expect(() => mount(titled(<Name />))).toThrow("bad-head: Name");
    expect(await renderRoute(titled(<Name />), { url: "/" })).toMatchObject({
      status: 500,
      error: { code: "bad-head" },
    });
  });

  test("that was given text shows that, with a warning", () => {
    mount(titled(<Name>Hello</Name>));
    expect([document.title, takeLogged()]).toEqual(["Hello", [expect.stringContaining("bad-head: Name")]]);
  });

  test("is not what a fragment or a signal is", async () => {
    mount(titled([<>a{0}</>, signal(["b", "c"]), signal(false)]));
    await idle();
    expect(document.title).toBe("a0bc");
  });
});

describe("prerendering", () => {
  const prerender = (entry) =>
    prerenderRoute(
      <HistoryRouter>
        <RouterView routes={[entry]} />
      </HistoryRouter>,
      { url: "/" },
    );

  test("keeps a quote in a redirect's host as text", async () => {
    const guard = () => redirectExternal('https://a"b.example/?c&d');
    const { html } = await prerender(page(new StaticRoute("/"), { guard }));
    expect(html).toBe('<meta http-equiv="refresh" content="0;url=https://a&quot;b.example/?c&amp;d">');
  });

  test("follows a plain link that has a quote in it", async () => {
    const anchor = (
      <a key="link" href='/say-"hi"'>
        hi
      </a>
    );
    expect([...(await prerender([new StaticRoute("/"), anchor])).links]).toEqual(['/say-"hi"']);
  });
});
