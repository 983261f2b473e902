import { HistoryRouter, MemoryRouter, PatternRoute, RouterView, usePageContext } from "@wayside/preact";
import { hydrateRoute as hydrateInClient } from "@wayside/preact/client";
import * as mini from "@wayside/preact/mini";
import { hydrateRoute, renderRoute } from "@wayside/preact/server";
import { render } from "preact";
import { memo } from "preact/compat";
import { expect, test } from "vitest";
import { createContainer, idle, mount } from "./support.tsx";

const Who = memo(() => <b>{(usePageContext() as { user?: string })?.user}</b>);
const view = <RouterView routes={[[new PatternRoute("/"), Who]]} />;

test.each([
  ["main", MemoryRouter],
  ["/mini", mini.MemoryRouter],
])("below a provider of %s, it follows the context, inside a view and beside it", async (_, Provider) => {
  const container = createContainer();
  const beside = <Who />;
  const seen = [];
  for (const context of [undefined, { user: "a" }, { user: "b" }]) {
    render(
      <Provider context={context}>
        {beside}
        {view}
      </Provider>,
      container,
    );
    await idle();
    seen.push(container.textContent);
  }
  expect(seen).toEqual(["", "aa", "bb"]);
});

test.each([
  ["/client", hydrateInClient],
  ["/server", hydrateRoute],
])("it is the request's on a server, and the provider's after hydration through %s", async (_, hydrate) => {
  const app = <HistoryRouter context={{ user: "browser" }}>{view}</HistoryRouter>;
  const pages = await Promise.all(
    ["a", "b"].map((user) => renderRoute(app, { url: "/", context: { user } })),
  );
  expect(pages.map(({ html }) => html)).toEqual(["<b>a</b>", "<b>b</b>"]);
  const container = createContainer();
  container.innerHTML = pages[0].html + pages[0].script;
  await hydrate(app, container);
  expect(container.textContent).toBe("browser");
});

test("with no provider it is a clear error", () => {
  expect(() => mount(<Who />)).toThrow("no-provider: usePageContext");
});
