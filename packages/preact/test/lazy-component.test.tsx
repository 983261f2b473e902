import { HistoryRouter, lazy, page, RouterView, StaticRoute } from "@wayside/preact";
import { renderRoute } from "@wayside/preact/server";
import { Suspense } from "preact/compat";
import { expect, test } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";
import { controlled, idle, mount, mountAt, ShowData, ShowError, says } from "./support.tsx";

const Chart = ({ title }) => <p>{title}</p>;
const viewOf = (content) => (
  <RouterView routes={[[new StaticRoute("/"), content]]} pending={says("pending")} error={ShowError} />
);

test.each([
  ["in a page", (chart) => mountAt("/", viewOf(chart)).container, "pending"],
  [
    "under a Suspense",
    (chart) => mountAt("/", viewOf(<Suspense fallback="suspended">{chart}</Suspense>)).container,
    "suspended",
  ],
  ["with no router", mount, ""],
])("lazy is a component %s", async (_, open, meanwhile) => {
  const code = controlled();
  const Lazy = lazy(code);
  const container = open(<Lazy title="sales" />);
  await idle();
  expect(container.textContent).toBe(meanwhile);
  await code.calls[0].resolve({ default: Chart });
  expect([container.textContent, code.calls.length]).toEqual(["sales", 1]);
});

test("its failure is the view's error, and retry imports it again", async () => {
  const code = controlled();
  const Lazy = lazy(code);
  const app = mountAt("/", viewOf(<Lazy title="sales" />));
  await code.calls[0].reject(new Error("offline"));
  expect([app.text(), code.calls.length]).toEqual(["offline", 1]);
  app.find("button").click();
  await idle();
  await code.calls[1].resolve(Chart);
  expect(app.text()).toBe("sales");
});

test("a server waits for it", async () => {
  const Lazy = lazy(async () => Chart);
  expect(
    (
      await renderRoute(
        <HistoryRouter>
          <Lazy title="sales" />
        </HistoryRouter>,
        { url: "/" },
      )
    ).html,
  ).toBe("<p>sales</p>");
});

test("as a nested view's pending it shows when it arrives, and holds nothing up", async () => {
  const [importer, load] = [controlled(), controlled()];
  const routes = [page(new StaticRoute("/"), { load, component: ShowData })];
  const Skeleton = lazy(importer);
  const app = mountAt(
    "/",
    viewOf(() => ["[", <RouterView key="view" routes={routes} pending={Skeleton} error={ShowError} />, "]"]),
  );
  await idle();
  expect(app.text()).toBe("[]");
  await importer.calls[0].resolve(says("skeleton"));
  expect(app.text()).toBe("[skeleton]");
  await load.calls[0].resolve("data");
  expect([app.text(), load.calls.length]).toEqual(["[data]", 1]);
});

test("as a pending whose chunk fails it is left out, and the page still comes", async () => {
  const [importer, load] = [controlled(), controlled()];
  const routes = [page(new StaticRoute("/"), { load, component: ShowData })];
  const Skeleton = lazy(importer);
  const app = mountAt(
    "/",
    viewOf(() => <RouterView routes={routes} pending={Skeleton} error={ShowError} />),
  );
  await importer.calls[0].reject(new Error("offline"));
  expect([app.text(), takeLogged()]).toEqual(["", ["Error: offline"]]);
  await load.calls[0].resolve("data");
  expect(app.text()).toBe("data");
});
