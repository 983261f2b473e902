import { createMemoryRouter, PatternRoute, type Rewrite, rewritePaths } from "@wayside/core";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { comparablePath } from "../src/0-routes/paths.ts";

const german = rewritePaths([
  ["/de/products", "/de/produkte"],
  ["/de/products/new", "/de/produkte/neu"],
  ["/de/products/:id", "/de/produkte/:id"],
  ["/de/about/*", "/de/über-uns/*"],
  ["/de/posts/:year/:slug?", "/de/beiträge/:year/:slug?"],
  ["/de/compare/:a/:b", "/de/:b/gegen/:a"],
  ["/de/files/:path+/raw", "/de/roh/:path+"],
  ["/de/people/@:name", "/de/leute/:name"],
]);

function quietly() {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn;
}

describe("rewritePaths", () => {
  test.each([
    ["/de/products", "/de/produkte"],
    ["/de/products/", "/de/produkte/"],
    ["/de/products/new", "/de/produkte/neu"],
    [
      "/de/products/7?a=/de/products&b=%20+#/de/products",
      "/de/produkte/7?a=/de/products&b=%20+#/de/products",
    ],
    ["/de/products/a%2Fb", "/de/produkte/a%2Fb"],
    ["/de/products/%E0@%41", "/de/produkte/%E0@%41"],
    ["/de/about", "/de/%C3%BCber-uns"],
    ["/de/about/a%2Fb/c/", "/de/%C3%BCber-uns/a%2Fb/c/"],
    ["/de/posts/2026", "/de/beitr%C3%A4ge/2026"],
    ["/de/compare/x/y", "/de/y/gegen/x"],
    ["/de/files/raw/a%2F/raw", "/de/roh/raw/a%2F"],
    ["/de/people/@a%20b", "/de/leute/a%20b"],
  ])("writes %s as %s, and reads that back", (url, address) => {
    expect([german.write(url), german.read(address)]).toEqual([address, url]);
  });

  test.each(["/", "/en/products/7", "/de/products/7/reviews", "/de/productsx", "/DE/products"])(
    "leaves %s, which no pair matches whole",
    (url) => expect([german.write(url), german.read(url)]).toEqual([url, url]),
  );

  test.each(["/de/products/neu", "/de/people/@.."])(
    "leaves %s, whose address would be another page's",
    (url) => {
      expect(german.read(german.write(url))).toBe(url);
    },
  );

  test("one language can have no prefix", () => {
    const { read, write } = rewritePaths([
      ["/de/*", "/de/*"],
      ["/en/*", "/*"],
    ]);
    expect(["/en", "/en/a/", "/de/a"].map(write)).toEqual(["/", "/a/", "/de/a"]);
    expect(["/", "/?q", "/a/", "/de/a"].map(read)).toEqual(["/en", "/en?q", "/en/a/", "/de/a"]);
  });

  test.each([
    ["/a/:id", "/b/:key"],
    ["/a/:id", "/b"],
    ["/a/:id?", "/b/:id"],
    ["/a/*", "/b"],
  ])("refuses %s with %s, which cannot carry the same values", (app, address) => {
    expect(() => rewritePaths([[app, address]])).toThrow(`bad-rewrite: ${app} and ${address}`);
  });
});

describe("a router with a rewrite", () => {
  const routerAt = (url?: string, rewrite = german) => createMemoryRouter({ url, base: "/shop", rewrite });

  test("gives the app its own URLs, and writes the others, below the base", () => {
    const router = routerAt("https://example.com/shop/de/produkte/7?q=1");
    expect(router.location.value.url).toBe("/de/products/7?q=1");
    expect(router.href("#top")).toBe("/shop/de/produkte/7?q=1#top");
    expect(router.resolve("https://example.com/shop/de/produkte/neu")).toBe("/de/products/new");
    expect(routerAt("/de/produkte").location.value.path).toBe("..");
  });

  test("listeners, blockers and Back have the app's URLs", () => {
    const router = routerAt("/shop/de/produkte");
    const seen: string[] = [];
    router.block(({ url }) => !seen.push(`asked ${url}`));
    router.onNavigate((to, from) => seen.push(`${from.url} to ${to.url}`));
    router.push("/de/products/7");
    router.back();
    expect(seen).toEqual([
      "asked /de/products/7",
      "/de/products to /de/products/7",
      "asked /de/products",
      "/de/products/7 to /de/products",
    ]);
  });

  test("a target that is written as an address already is the page at that address", () => {
    const router = routerAt("/shop/de/produkte/7");
    expect(router.resolve("/de/produkte/7")).toBe("/de/products/7");
    router.push("/de/produkte/7");
    expect(router.location.value).toMatchObject({ url: "/de/products/7", kind: "replace" });
  });

  test("starts at the address of the app's root", () => {
    const rewrite = { read: (url) => url.slice(3), write: (url) => `/de${url}` };
    expect([
      routerAt(undefined, rewrite).location.value.url,
      routerAt("/shop/de?a", rewrite).location.value.url,
    ]).toEqual(["/", "/?a"]);
  });

  test.each(["read", "write"])("stays where it was if %s throws", (way) => {
    const router = routerAt("/shop/", { read: (url) => url, write: (url) => url, [way]: decodeURI });
    expect(() => router.push("/%E0")).toThrow(URIError);
    expect([router.location.value.url, router.isInternal("/%E0")]).toEqual(["/", false]);
  });

  test("warns of a function that gives an origin", () => {
    const warn = quietly();
    routerAt("/shop/", { read: (url) => url, write: (url) => `https://de.example.com${url}` }).href("/a");
    expect(warn.mock.calls[0]?.[0]).toContain("bad-rewrite: https://de.example.com/a");
  });
});

describe("generated URLs", () => {
  const runs = { seed: 21, numRuns: 3000 };
  const odd = [
    "",
    ".",
    "..",
    "%2e%2E",
    "%2F",
    "%5C",
    "\\",
    "%",
    "%E0",
    "%25",
    "@",
    "@..",
    "@a",
    "ü",
    "%00",
    "\t",
    " ",
  ];
  const segment = fc.oneof(
    fc.constantFrom(...odd, "neu", "new", "raw", "gegen", "evil.example"),
    fc.string({ unit: "binary" }),
  );
  const after = (...starts: string[]) =>
    fc
      .tuple(
        fc.constantFrom(...starts),
        fc.array(segment, { maxLength: 3 }),
        fc.constantFrom("", "/", "?a=/b", "#c?d"),
      )
      .map(([start, segments, end]) => [start, ...segments].join("/") + end);
  const plain = createMemoryRouter();
  const addressOf = (href: string) => new URL(href, "https://example.com/shop/here");

  test("what is written reads back the same, also in a router that opens the address", () => {
    const starts = ["products", "about", "posts", "compare", "files", "people"].map((name) => `/de/${name}`);
    let translated = 0;
    const property = fc.property(after(...starts), (target) => {
      const url = plain.resolve(target) as string;
      // With `..` a target may lead to what is another page's address, and is then that page.
      fc.pre(german.read(url) === url);
      const href = createMemoryRouter({ base: "/shop", rewrite: german }).href(target);
      const opened = createMemoryRouter({ url: addressOf(href).href, base: "/shop", rewrite: german })
        .location.value;
      if (href !== `/shop${url}`) translated++;
      // A parameter that shares its segment with text is spelled as `format` spells it.
      if (url.startsWith("/de/people/@")) expect(comparablePath(opened.url)).toBe(comparablePath(url));
      else expect(opened.url).toBe(url);
    });
    fc.assert(property, runs);
    expect(translated).toBeGreaterThan(runs.numRuns / 4);
  });

  test("a parameter's value comes through the address", () => {
    const route = new PatternRoute("/de/products/:id");
    const property = fc.property(segment, (id) => {
      fc.pre(!/^(\.{0,2}|new)$/.test(id));
      const address = createMemoryRouter({ rewrite: german }).href(route.format({ id }));
      const { path } = createMemoryRouter({ url: address, rewrite: german }).location.value;
      expect(route.match(path)?.params).toEqual({ id });
    });
    fc.assert(property, runs);
  });

  test("no rewrite leads off the origin or out of the base", () => {
    quietly();
    const leads = [
      "",
      "/",
      "//",
      "/\\",
      "\\\\",
      "https://",
      "javascript:",
      " \t//",
      "/../../",
      "/%2e%2e/",
      "@",
      "..",
    ];
    const change = fc.oneof(
      fc.constantFrom(...leads).map((lead) => (url: string) => `${lead}evil.example${url}`),
      fc.constantFrom<Rewrite["read"]>(unescape, (url) => url.slice(3), german.read, german.write),
    );
    const property = fc.property(
      change,
      change,
      after("/de", "/de/leute", "/x"),
      fc.constantFrom("", "/shop"),
      (read, write, target, base) => {
        const router = createMemoryRouter({
          url: `https://example.com${base}/`,
          base,
          rewrite: { read, write },
        });
        router.push(target);
        const { origin, pathname } = addressOf(router.href(target));
        expect([origin, pathname.startsWith(`${base}/`)]).toEqual(["https://example.com", true]);
        expect(router.location.value.url).toMatch(/^\/(?![/\\])/);
      },
    );
    fc.assert(property, runs);
  });
});
