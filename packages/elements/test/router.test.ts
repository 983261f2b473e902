import { routeTo } from "@wayside/elements";
import { describe, expect, test } from "vitest";
import { takeLogged } from "../../tooling/test-setup.js";
import { address, idle, open, route, router } from "./support.js";

customElements.define(
  "user-page",
  class extends HTMLElement {
    tab = "default";
    connectedCallback() {
      this.textContent = `${this.user} ${this.tab}`;
    }
  },
);

const users = '<element-route path="/users/:user/:tab?" element="user-page"></element-route>';
const redirect = (path, to) => `<element-route path="${path}" redirect="${to}"></element-route>`;

test("shows the first route that matches, and fires routechange with the page in place", async () => {
  const app = await open("/a", router(route("/:x", "first"), route("/a", "second"), route("*", "any")));
  routeTo("/b/c?q=1");
  expect(app.changes.map(({ text, route, location }) => [text, route.path, location.url])).toEqual([
    ["first", "/:x", "/a"],
    ["any", "*", "/b/c?q=1"],
  ]);
});

test("shows nothing when no route matches, and says so", async () => {
  const app = await open("/a", router(route("/a", "a")));
  routeTo("/b");
  expect([app.text(), app.changes[1].route]).toEqual(["", null]);
});

describe("parameters", () => {
  test("are decoded properties by the time that the page connects, and the query is not", async () => {
    const app = await open("/users/a%2Fb?tab=x&title=x", router(users));
    expect(app.root.querySelector("user-page")?.outerHTML).toBe("<user-page>a/b default</user-page>");
    routeTo("/users/%zz/posts");
    expect(app.text()).toBe("%zz posts");
  });

  test("make a new page when they change, while a new query keeps the page", async () => {
    const app = await open("/users/a", router(users));
    const page = app.root.querySelector("user-page");
    routeTo("?q=1");
    expect(page?.isConnected).toBe(true);
    routeTo("/users/b");
    expect([page?.isConnected, app.text()]).toEqual([false, "b default"]);
  });

  test.each([
    ["user-page", "innerHTML"],
    ["user-page", "onclick"],
    ["a", "href"],
  ])("never set the built-in property of %s named %s", async (tag, name) => {
    const app = await open(
      "/evil",
      router(`<element-route path="/:${name}" element="${tag}"></element-route>`),
    );
    const page = app.root.querySelector(tag);
    expect(`${page[name]}`).not.toContain("evil");
    expect(page.params).toEqual({ [name]: "evil" });
    expect(takeLogged()).toEqual([expect.stringContaining("unsafe-param")]);
  });
});

describe("redirect", () => {
  test.each([
    ["/old/:id", "/users/:id?from=old#top", "/old/a%2Fb", "/users/a%2Fb?from=old#top"],
    ["/old/:id/:tab?", "/users/:id/:tab?", "/old/a", "/users/a"],
    ["/old/*", "/users/*", "/old/a/b", "/users/a/b"],
    ["*", "users/me", "/anything", "/users/me"],
  ])("from %s to %s replaces %s with %s", async (path, to, start, end) => {
    const app = await open(start, router(users, redirect(path, to)));
    expect([address(), app.changes.map(({ location }) => location.kind)]).toEqual([end, ["replace"]]);
  });

  test.each([
    ["too-many-redirects", "/loop"],
    ["external-url", "//other.example"],
    ["external-url", "javascript:x"],
    ["bad-param", "/users/:unknown"],
  ])("fails with %s for %s, and the page stays", async (code, to) => {
    const app = await open("/a", router(route("/a", "a"), redirect("/loop", to)));
    routeTo("/loop");
    expect([app.errors, app.text()]).toEqual([[code], "a"]);
  });

  test("by a page as it connects ends at the target", async () => {
    customElements.define(
      "leaving-page",
      class extends HTMLElement {
        connectedCallback() {
          routeTo("/b", { replace: true });
        }
      },
    );
    const app = await open(
      "/a",
      router('<element-route path="/a" element="leaving-page"></element-route>', route("/b", "b")),
    );
    expect([address(), app.changes.map(({ text }) => text)]).toEqual(["/b", ["b"]]);
    expect(app.root.querySelector("leaving-page")).toBeNull();
  });
});

describe("routes that change", () => {
  test("are followed when added, edited and removed", async () => {
    const app = await open("/users/a", router());
    const added = Object.assign(document.createElement("element-route"), {
      path: "/users/:user",
      element: "user-page",
    });
    app.router.append(added);
    await expect.poll(app.text).toBe("a default");
    added.path = "/:tab/:user";
    await expect.poll(app.text).toBe("a users");
    added.remove();
    await expect.poll(app.text).toBe("");
  });

  test("leave the page alone if it still comes first", async () => {
    const app = await open("/a", router(route("/a", "<p>a</p>")));
    const page = app.root.querySelector("p");
    app.router.insertAdjacentHTML("afterbegin", route("/b", "b"));
    await idle();
    expect([page?.isConnected, app.changes.length]).toEqual([true, 1]);
  });
});

test("a faulty route is reported once, and the others work", async () => {
  const app = await open("/a", router("<element-route></element-route>", route("/:", ""), route("/a", "a")));
  routeTo("/a?again");
  expect([app.errors, app.text()]).toEqual([["no-path", "bad-pattern"], "a"]);
});

test("an error that no listener cancels is logged", () => {
  const element = Object.assign(document.createElement("element-router"), { mode: "other" });
  document.body.append(element);
  expect(takeLogged()).toEqual([expect.stringContaining("bad-mode")]);
});

test("a router stops when it is removed, and starts again when it is put back", async () => {
  const app = await open("/a", router(route("/a", "a"), route("/b", "b")));
  app.router.remove();
  routeTo("/b");
  expect([app.router.textContent, app.router.router]).toEqual(["", undefined]);
  app.root.append(app.router);
  await expect.poll(app.text).toBe("b");
});

test("a base is left out of routes and targets, and nothing matches outside it", async () => {
  const app = await open("/other", `<element-router base="/app/">${route("*", "inside")}</element-router>`);
  expect(app.text()).toBe("");
  routeTo("/a");
  expect([address(), app.text()]).toEqual(["/app/a", "inside"]);
});

test("routeTo refuses another origin and changes nothing", async () => {
  const app = await open("/a", router(route("/a", "a")));
  expect(() => routeTo("https://other.example/")).toThrow("external-url");
  expect([address(), app.text()]).toEqual(["/a", "a"]);
});
