import { exec, Router, route } from "@wayside/preact/compat";
import { Suspense } from "preact/compat";
import { useState } from "preact/hooks";
import { expect, test, vi } from "vitest";
import { idle } from "../support.js";
import { address, click, go, open, Page } from "./support.js";

function openLogin() {
  const app = { setAuthed: (_: boolean) => {} };
  function App() {
    const [isAuthed, setAuthed] = useState(false);
    app.setAuthed = setAuthed;
    return (
      <Router>
        <Page path="/login" name="login" />
        {isAuthed && <Page path="/dash" name="dash" />}
      </Router>
    );
  }
  const root = open("/login", <App />);
  return { ...app, root };
}

test("`route` reaches a route that state set in the same tick adds", async () => {
  const { setAuthed, root } = openLogin();
  setAuthed(true);
  await go("/dash");
  expect([root.textContent, address()]).toEqual(["dash", "/dash"]);
});

test("but not one that is added later", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  const { setAuthed, root } = openLogin();
  route("/dash");
  vi.runAllTimers();
  setAuthed(true);
  await idle();
  expect([root.textContent, address()]).toEqual(["login", "/login"]);
});

test.each(["route", "a click"])("%s navigates while the Router is suspended", async (how) => {
  const Stuck = () => {
    throw new Promise(() => {});
  };
  const root = open(
    "/stuck",
    <Suspense fallback={<a href="/b">suspended</a>}>
      <Router>
        <Stuck path="/stuck" />
        <Page path="/b" name="b" />
      </Router>
    </Suspense>,
  );
  await idle();
  expect(await (how === "route" ? go("/b") : click(root.querySelector("a")))).toBe(true);
  expect([root.textContent, address()]).toEqual(["b", "/b"]);
});

test("a history with no `location` is a clear error", () => {
  const old = {
    getCurrentLocation: () => ({ pathname: "/" }),
    listen: () => () => {},
    push() {},
    replace() {},
  };
  expect(() => open("/", <Router history={old as never} />)).toThrow(/bad-history[\s\S]*getCurrentLocation/);
});

test("a colon inside a segment stays text, as in preact-router", () => {
  expect([exec("/@ada", "/@:user"), exec("/@:user", "/@:user")]).toEqual([false, {}]);
});
