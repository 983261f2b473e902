import { useBlocker, useLocation, useNavigate } from "@wayside/preact";
import { getCurrentUrl, Link, Router } from "@wayside/preact/compat";
import { createMemoryHistory } from "history";
import { createMemoryHistory as createMemoryHistory4 } from "history4";
import { render } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { describe, expect, test, vi } from "vitest";
import { idle } from "../support.js";
import { address, click, go, open, Page } from "./support.js";

describe.each([
  ["history 4", createMemoryHistory4],
  ["history 5", createMemoryHistory],
])("%s", (_, create) => {
  function start(first, { extra = null, beside = null, base = undefined } = {}) {
    const history = create({ initialEntries: [first] });
    const root = open(
      "/",
      <>
        <Router history={history} base={base}>
          <Page path="/a" name="a" />
          <Page path="/b" name="b" />
          {extra}
        </Router>
        {beside}
      </>,
    );
    return { history, root };
  }

  test("takes the app's navigations, one entry each, and the address is left alone", async () => {
    const { history, root } = start("/a", { beside: <Link href="/b?q=1" /> });
    await click(root.querySelector("a"));
    expect([history.index, history.location.search, root.textContent]).toEqual([1, "?q=1", "b"]);
    await go("/a", true);
    expect([history.index, getCurrentUrl(), address()]).toEqual([1, "/a", "/"]);
  });

  test("is followed when it moves by itself", async () => {
    const { history, root } = start("/a");
    history.push("/b");
    await idle();
    expect([root.textContent, history.index]).toEqual(["b", 1]);
    history.go(-1);
    await idle();
    expect([root.textContent, history.index]).toEqual(["a", 0]);
  });

  test("is followed when the first page moves it", async () => {
    const history = create({ initialEntries: ["/old"] });
    const Old = () => useLayoutEffect(() => history.replace("/b"), []);
    const root = open(
      "/",
      <Router history={history}>
        <Old path="/old" />
        <Page path="/b" name="b" />
      </Router>,
    );
    await expect.poll(() => root.textContent).toBe("b");
  });

  test("serves a Router beside the one that was given it", async () => {
    const { root } = start("/a", { beside: <Router>{[<Page key="s" path="/side" name="side" />]}</Router> });
    expect([await go("/side"), root.textContent]).toEqual([true, "side"]);
  });

  test("keeps the app where it is when its blocker refuses", async () => {
    const { history, root } = start("/a");
    const unblock = history.block(() => false);
    await go("/b");
    unblock();
    expect([root.textContent, getCurrentUrl()]).toEqual(["a", "/a"]);
  });

  test("works with Wayside's hooks", async () => {
    const hooks = {};
    function Form() {
      Object.assign(hooks, { navigate: useNavigate(), blocker: useBlocker(true), at: useLocation() });
      return "form";
    }
    const { history, root } = start("/form", { extra: <Form path="/form" /> });
    hooks.navigate("/b", { state: { from: "form" } });
    await idle();
    expect([hooks.blocker.blocked, hooks.at.path, history.location.pathname]).toEqual([
      true,
      "/form",
      "/form",
    ]);
    hooks.blocker.proceed();
    await idle();
    expect([root.textContent, history.location.state]).toEqual(["b", { from: "form" }]);
  });

  test("may leave the base and come back", async () => {
    const { history, root } = start("/app/a", { base: "/app" });
    history.push("/b");
    await idle();
    expect(root.textContent).toBe("");
    await go("/a");
    expect([root.textContent, history.location.pathname, history.index]).toEqual(["a", "/app/a", 2]);
  });

  test("is let go when the Router unmounts", () => {
    const history = create();
    const stop = vi.fn();
    history.listen = () => stop;
    render(null, open("/", <Router history={history} />));
    expect(stop).toHaveBeenCalledOnce();
  });
});
