import { PatternRoute, WaysideError } from "@wayside/core";
import { describe, expect, test, vi } from "vitest";

const paramsOf = (pattern: string, path: string) => new PatternRoute(pattern).match(path)?.params ?? null;

describe("matching", () => {
  test.each([
    ["/users/:id", "/users/7", { id: "7" }],
    ["/users/:id", "/users/7/", { id: "7" }],
    ["/users/:id/", "/users/7", { id: "7" }],
    ["/users/:id", "/users", null],
    ["/users/:id", "/users/7/x", null],
    ["/users/:id", "/Users/7", null],
    ["/", "", {}],
    ["/", "/", {}],
    ["/:name/view", "/a%2Fb/view", { name: "a/b" }],
    ["/post/:id", "/post/%2541", { id: "%41" }],
    ["/post/:id", "/post/%zz", { id: "%zz" }],
    ["/тест", "/%D1%82%D0%B5%D1%81%D1%82", {}],
    ["/a/:id?/reports", "/a/reports", { id: undefined }],
    ["/a/:id?/reports", "/a/reports/reports", { id: "reports" }],
    ["/:a?/:b?", "/x", { a: "x", b: undefined }],
    ["/files/:rest*", "/files", { rest: undefined }],
    ["/files/:rest*", "/files/a/b%20c", { rest: "a/b c" }],
    ["/files/:rest+", "/files", null],
    ["/files/:rest+/edit", "/files/a/edit/edit", { rest: "a/edit" }],
    ["/:a+/x/:b+", "/1/x/2/x/3", { a: "1/x/2", b: "3" }],
    ["/files/*", "/files/a/b", { "*": "a/b" }],
    ["/a:b/c.d", "/a:b/c.d", {}],
    ["/:constructor", "/x", { constructor: "x" }],
  ])("%j on %j gives %j", (pattern, path, expected) => {
    expect(paramsOf(pattern, path)).toEqual(expected);
  });

  test("with children it leaves the rest, still encoded", () => {
    const route = new PatternRoute("/users/:id", true);
    expect(route.match("/users/a%20b/c%20d/")).toEqual({
      matched: "/users/a%20b",
      rest: "/c%20d/",
      params: { id: "a b" },
    });
    expect([route.match("/users/1")?.rest, route.match("/users/1/")?.rest]).toEqual(["", "/"]);
  });

  test("ignoreCase applies to text and leaves parameters alone", () => {
    expect(new PatternRoute("/Café/:id", { ignoreCase: true }).match("/CAF%C3%89/Ab")?.params).toEqual({
      id: "Ab",
    });
  });

  test.each([
    "/:",
    "/:a.:b",
    "/@:user?",
    "/@:rest+",
    "/:a/:a",
    "/*/a",
    "/a*",
    "/a?b",
    "/a#b",
    "/:__proto__",
    "/:a??",
  ])("the pattern %j is refused by name", (pattern) => {
    expect(() => new PatternRoute(pattern)).toThrow(`bad-pattern: ${pattern}`);
  });
});

describe("parsers", () => {
  const schema = (validate: (value: unknown) => never | object) => ({ "~standard": { validate } }) as never;

  test("a parser's result is the value, and zero or false still match", () => {
    const route = new PatternRoute("/:id/:on", { params: { id: Number, on: (text) => text === "yes" } });
    expect(route.match("/0/no")?.params).toEqual({ id: 0, on: false });
  });

  test.each([
    ["NaN", Number],
    ["undefined", () => undefined],
    ["a throw", JSON.parse],
    ["a schema's issue", schema(() => ({ issues: [{ message: "no" }] }))],
  ])("%s means no match", (_, id) => {
    expect(new PatternRoute("/:id", { params: { id } }).match("/x")).toBeNull();
  });

  test("an absent optional is not parsed", () => {
    const id = vi.fn(Number);
    expect(new PatternRoute("/a/:id?", { params: { id } }).match("/a")?.params).toEqual({ id: undefined });
    expect(id).not.toHaveBeenCalled();
  });

  test("an asynchronous schema is an error, not a quiet miss", () => {
    const route = new PatternRoute("/:id", { params: { id: schema(async (value) => ({ value })) } });
    expect(() => route.match("/x")).toThrow("async-schema");
  });
});

describe("format", () => {
  test("encodes values and text, and leaves out absent optionals", () => {
    expect(new PatternRoute("/é/@me/:id/:tab?").format({ id: "x?y#z/1" })).toBe("/%C3%A9/@me/x%3Fy%23z%2F1");
    expect(new PatternRoute("/files/:rest+").format({ rest: "a b/c" })).toBe("/files/a%20b/c");
    expect(new PatternRoute("/:toString?").format()).toBe("/");
    expect(new PatternRoute("/:page").format({ page: 0 })).toBe("/0");
  });

  test.each(["..", ".", "", "\ud800", undefined, null])("refuses %j, naming the parameter", (slug) => {
    expect(() => new PatternRoute("/post/:slug").format({ slug } as never)).toThrow("bad-param: slug");
  });

  test.each(["a//b", "a/../b", "/a", "a/"])("refuses the rest %j", (rest) => {
    expect(() => new PatternRoute("/:rest+").format({ rest })).toThrow("bad-param: rest");
  });

  test("refuses a value that would come back as another parameter, or that its parser refuses", () => {
    expect(() => new PatternRoute("/:a?/:b?").format({ b: "x" })).toThrow("bad-param: b");
    expect(() => new PatternRoute("/:id", { params: { id: Number } }).format({ id: NaN })).toThrow(
      "bad-param: id",
    );
  });

  test("in production the error keeps its code and detail, and loses the advice", () => {
    vi.stubEnv("NODE_ENV", "production");
    const format = () => new PatternRoute("/:id").format({ id: "" });
    expect(format).toThrow(WaysideError);
    expect(format).toThrow(expect.objectContaining({ code: "bad-param", message: "Wayside bad-param: id" }));
  });
});

test("under joins the patterns and their parsers, and changes neither route", () => {
  const user = new PatternRoute("/users/:id/", { children: true, params: { id: Number } });
  const post = new PatternRoute("/posts/:slug");
  const full = post.under(user);
  expect(full.format({ id: 1, slug: "a b" })).toBe("/users/1/posts/a%20b");
  expect(full.match("/users/1/posts/x")?.params).toEqual({ id: 1, slug: "x" });
  expect(full.match("/users/1/posts/x/y")).toBeNull();
  expect(post.format({ slug: "x" })).toBe("/posts/x");
  expect(() => user.under(user)).toThrow("bad-pattern");
});
