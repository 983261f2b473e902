import { historyRouter } from "@wayside/preact";
import { AsyncRoute, Router } from "@wayside/preact/compat";
import { Component } from "preact";
import { useErrorBoundary, useState } from "preact/hooks";
import { expect, test, vi } from "vitest";
import { controlled, idle } from "../support.js";
import { go, open } from "./support.js";

const User = ({ id, extra }) => `user ${id}${extra ?? ""}`;

function App({ children }) {
  const [error] = useErrorBoundary();
  return error ? `failed: ${error.code ?? error.message}` : <Router>{children}</Router>;
}

const openRoute = (props, url = "/users/1") =>
  open(
    url,
    <App>
      <AsyncRoute path="/users/:id" loading={() => "wait"} {...props} />
    </App>,
  );

test.each([
  ["getComponent's promise of a component", { getComponent: async () => User }],
  ["getComponent's promise of a module", { getComponent: async () => ({ default: User }) }],
  ["getComponent's callback", { getComponent: (_, done) => queueMicrotask(() => done({ component: User })) }],
  ["a promise that ends in the callback", { getComponent: (_, done) => Promise.resolve(User).then(done) }],
  ["a component that returns a promise", { component: async () => ({ default: User }) }],
  ["an element as `loading`", { getComponent: async () => User, loading: <i>wait</i> }],
])("shows `loading` and then the page, with %s", async (_, props) => {
  const root = openRoute({ ...props, extra: "!" });
  expect(root.textContent).toBe("wait");
  await idle();
  expect(root.textContent).toBe("user 1!");
});

class Classy extends Component {
  render = () => User(this.props);
}

test.each([
  ["a function component with hooks", { component: (props) => useState(0) && User(props) }],
  ["a class", { component: Classy }],
  ["a callback called at once", { getComponent: (_, done) => done({ component: User }) }],
])("shows %s at once, and keeps its props up to date", async (_, props) => {
  const root = openRoute(props);
  expect(root.textContent).toBe("user 1");
  await go("/users/2");
  expect(root.textContent).toBe("user 2");
});

test("asks once, with the URL and the props, while the same route matches", async () => {
  const load = controlled();
  const getComponent = vi.fn(load);
  const root = openRoute({ getComponent });
  await go("/users/2");
  expect(historyRouter.pending.value).toBe(true);
  await load.calls[0].resolve(User);
  expect([root.textContent, historyRouter.pending.value]).toEqual(["user 2", false]);
  expect(getComponent.mock.calls).toEqual([
    ["/users/1", expect.any(Function), expect.objectContaining({ id: "1" })],
  ]);
});

test("drops a page that arrives after the user has moved on", async () => {
  const slow = controlled();
  const root = open(
    "/slow",
    <Router>
      <AsyncRoute path="/slow" getComponent={slow} />
      <AsyncRoute path="/fast" getComponent={async () => () => "fast"} />
    </Router>,
  );
  await go("/fast");
  await slow.calls[0].resolve(() => "slow");
  expect(root.textContent).toBe("fast");
});

test.each([
  ["offline", { getComponent: () => Promise.reject(new Error("offline")) }],
  ["no-component", { getComponent: async () => ({}) }],
  ["bad-component", {}],
])("hands the error %s to the boundary above", async (message, props) => {
  const root = openRoute(props);
  await expect.poll(() => root.textContent).toBe(`failed: ${message}`);
});

test("takes no component or placeholder from the query", async () => {
  const root = open(
    "/users/1?component=script&loading=text",
    <Router>
      <AsyncRoute path="/users/:id" getComponent={async () => User} />
    </Router>,
  );
  expect(root.innerHTML).toBe("");
  await idle();
  expect(root.innerHTML).toBe("user 1");
});
