import { signal } from "@preact/signals";
import { Head, HistoryRouter, PatternRoute, RouterView } from "@wayside/preact";
import * as mini from "@wayside/preact/mini";
import { prerenderRoute, renderRoute } from "@wayside/preact/server";
import { hydrate } from "preact";
import { afterEach, describe, expect, test } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";
import { serve } from "./serving.tsx";
import { controlled, createContainer, idle, mount, mountAt } from "./support.tsx";

const html = document.documentElement;
const attributes = () => Object.fromEntries([...html.attributes].map(({ name, value }) => [name, value]));
afterEach(async () => {
  await idle();
  document.head.replaceChildren();
  for (const name of html.getAttributeNames()) html.removeAttribute(name);
});

const language = (props) => () => (
  <Head>
    <html {...props} />
  </Head>
);
const Arabic = language({ lang: "ar", dir: "rtl" });
const routes = [
  [new PatternRoute("/ar"), Arabic],
  [new PatternRoute("/rtl"), language({ dir: "rtl", lang: undefined })],
  [new PatternRoute("/"), () => <p>none</p>],
] as const;

describe("<html lang dir>", () => {
  test("the deepest Head wins for each attribute, and the document's own return", async () => {
    html.lang = "en";
    const German = language({ lang: "de" });
    const app = mountAt("/ar", [<German key="head" />, <RouterView key="view" routes={routes} />]);
    const seen = [[html.lang, html.getAttribute("dir")]];
    for (const url of ["/rtl", "/"]) {
      await app.go(url);
      seen.push([html.lang, html.getAttribute("dir")]);
    }
    expect(seen).toEqual([
      ["ar", "rtl"],
      ["de", "rtl"],
      ["de", null],
    ]);
    app.show(null);
    await idle();
    expect(attributes()).toEqual({ lang: "en" });
  });

  test("an app that sets them itself is left alone", async () => {
    const app = mountAt("/", <Head />);
    html.lang = "fr";
    app.show(<Head format={String} />);
    await idle();
    expect(attributes()).toEqual({ lang: "fr" });
  });

  test("a signal is followed, and another attribute is left out with a warning", async () => {
    const lang = signal("de");
    const Page = language({ lang, class: "dark" });
    mount(<Page />);
    expect(takeLogged()).toEqual([expect.stringContaining("bad-head: <html class>")]);
    lang.value = "fr";
    await idle();
    takeLogged();
    expect([html.lang, html.className]).toEqual(["fr", ""]);
  });

  test.each([
    [
      "<!doctype html><html class='a\"b' LANG=en>",
      '<!doctype html><html class="a&quot;b" lang="ar" data-wayside-head-lang="en"',
    ],
    [
      "<!-- <html> --><!DOCTYPE html>\n",
      '<!-- <html> --><!DOCTYPE html>\n<html data-wayside-head-lang="" lang="ar"',
    ],
  ])("the handler writes them into %s, and leaves that for a page with none", async (start, written) => {
    const site = serve(routes, { template: `${start}<head></head><body><div id="app"></div>` });
    expect((await site.read("/ar")).html.split("<head>")[0]).toBe(
      `${written} data-wayside-head-dir="" dir="rtl">`,
    );
    expect((await site.read("/")).html.split("<head>")[0]).toBe(start);
  });

  test("a language from the URL stays text on a server", async () => {
    const lang = `"><script>'$&`;
    const Page = language({ lang });
    const escaped = `lang="&quot;&gt;&lt;script&gt;'$&amp;"`;
    expect((await renderRoute(<Page />, { url: "/" })).htmlAttributes).toBe(escaped);
    expect((await serve(<Page />).read()).html).toContain(` ${escaped}><head>`);
    expect((await prerenderRoute(<Page />, { url: "/" })).head.lang).toBe(lang);
    expect(await renderRoute(<Head />, { url: "/" })).not.toHaveProperty("htmlAttributes");
  });
});

test("what a server wrote for a lazy page stays while its code comes", async () => {
  const Page = () => (
    <>
      <Arabic />
      <Head>
        <title>Page</title>
      </Head>
      <p>page</p>
    </>
  );
  const appWith = (importer) => (
    <mini.HistoryRouter>
      <Head>
        <title>Site</title>
        <html lang="en" dir="ltr" />
      </Head>
      <mini.RouterView routes={[[new PatternRoute("/"), mini.lazy(importer)]]} />
    </mini.HistoryRouter>
  );
  const page = await renderRoute(
    appWith(async () => Page),
    { url: "/" },
  );
  const container = createContainer();
  container.innerHTML = page.html;
  document.head.innerHTML = page.head;
  Object.assign(html, { lang: "ar", dir: "rtl" });

  const code = controlled();
  hydrate(appWith(code), container);
  await idle();
  expect([document.title, html.dir]).toEqual(["Page", "rtl"]);
  await code.calls[0].resolve(Page);
  expect([document.title, html.dir]).toEqual(["Page", "rtl"]);
});

describe("JSON-LD", () => {
  const data = { name: "</script><script>alert(1)</SCRIPT ><!-- \\< $& \u2028 &amp;" };
  const json = JSON.stringify(data);
  const scripts = () => [...document.head.querySelectorAll("script")];

  test.each([
    ["children", { children: json }],
    ["dangerouslySetInnerHTML", { dangerouslySetInnerHTML: { __html: json } }],
  ])("given as %s, it cannot end its element, and a browser takes over the server's", async (_, props) => {
    const app = (
      <HistoryRouter>
        <Head>
          <script type="application/ld+json" id="item" {...props} />
        </Head>
      </HistoryRouter>
    );
    const { head } = await renderRoute(app, { url: "/" });
    expect(head.match(/</g)).toHaveLength(2);
    expect((await serve(app).read()).html).toContain(head);
    document.head.innerHTML = head;
    const [sent] = scripts();
    mount(app);
    expect(scripts().map((script) => [script === sent, script.id, JSON.parse(script.text)])).toEqual([
      [true, "item", data],
    ]);
  });

  test("scripts add up, follow their data, and go with their page", async () => {
    const Data = ({ params }) => (
      <Head>
        <script type="application/ld+json">{JSON.stringify(params)}</script>
      </Head>
    );
    const app = mountAt("/1", [
      <Data key="site" params="site" />,
      <RouterView key="view" routes={[[new PatternRoute("/:id"), Data]]} />,
    ]);
    const seen = [];
    for (const url of ["/1", "/2", "/"]) {
      await app.go(url);
      seen.push(
        scripts()
          .map(({ text }) => text)
          .join(),
      );
    }
    expect(seen).toEqual(['"site",{"id":"1"}', '"site",{"id":"2"}', '"site"']);
  });

  test("an object in place of its JSON is warned of", () => {
    mount(
      <Head>
        <script type="application/ld+json">{data}</script>
      </Head>,
    );
    expect(takeLogged()).toEqual([expect.stringContaining("bad-head: a script that is not JSON")]);
  });

  test.each(["module", "importmap", undefined])("a script of type %s is refused", (type) => {
    expect(() =>
      mount(
        <Head>
          <script type={type}>1</script>
        </Head>,
      ),
    ).toThrow("bad-head: script");
  });
});
