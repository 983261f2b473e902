import { RegExpRoute, StaticRoute } from "@wayside/core";
import { describe, expect, test } from "vitest";

describe("StaticRoute", () => {
  test.each([
    ["/a", false, "/a", ["/a", ""]],
    ["a", false, "/a", ["/a", ""]],
    ["/a", false, "/a/", null],
    ["/a/", false, "/a/", ["/a/", "/"]],
    ["/a/", false, "/a", null],
    ["/", false, "", null],
    ["/", false, "/", ["/", "/"]],
    ["", false, "", ["", ""]],
    ["", false, "/", null],
    ["/a", false, "/a/b", null],
    ["/a", true, "/a", ["/a", ""]],
    ["/a", true, "/a/", ["/a", "/"]],
    ["/a", true, "/a/b/", ["/a", "/b/"]],
    ["/a", true, "/ab", null],
    ["/a/", true, "/a", null],
    ["/a/", true, "/a/b", ["/a/", "/b"]],
    ["/", true, "/a", ["/", "/a"]],
    ["/a/b", false, "/a//b", ["/a/b", ""]],
    ["/a/b", false, "/a%2Fb", null],
  ])("%j (children: %j) on %j gives %j", (source, children, path, parts) => {
    const expected = parts && { matched: parts[0], rest: parts[1], params: [] };
    expect(new StaticRoute(source, children).match(path)).toEqual(expected);
  });

  test("text matches however either side is encoded", () => {
    const forms = ["/café", "/caf%C3%A9", "/caf%c3%a9"];
    for (const source of forms) {
      for (const path of forms) expect(new StaticRoute(source).match(path)?.matched).toBe(path);
    }
  });

  test("format gives the normalised path", () => {
    expect(new StaticRoute("a/").format()).toBe("/a/");
  });
});

describe("RegExpRoute", () => {
  const book = new RegExpRoute(/^\/book\/([^/]+)(?:\/|$)/, (id: number) => `/book/${id}`);

  test.each([
    ["/book/12/x", { params: ["12"], matched: "/book/12/", rest: "/x" }],
    ["/book/12/", { params: ["12"], matched: "/book/12/", rest: "/" }],
    ["/book/a%20b", { params: ["a%20b"], matched: "/book/a%20b", rest: "" }],
    ["/other", null],
  ])("on %j gives %j", (path, expected) => {
    expect(book.match(path)).toEqual(expected);
  });

  test("a global expression matches every time", () => {
    const route = new RegExpRoute(/^\/a/g);
    expect([route.match("/a")?.matched, route.match("/a")?.matched]).toEqual(["/a", "/a"]);
  });

  test("format calls the given function, and without one says so", () => {
    expect(book.format(3)).toBe("/book/3");
    expect(() => new RegExpRoute(/a/).format()).toThrow(/no-format[\s\S]*format function/);
  });
});
