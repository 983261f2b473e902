import { signal } from "@preact/signals";
import { HistoryRouter, notFound, PatternRoute, page, RouterView, StaticRoute } from "@wayside/preact";
import { renderRoute } from "@wayside/preact/server";
import { describe, expect, test } from "vitest";
import { idle, mountAt, ShowData, says } from "./support.tsx";

const isListed = signal(true);
const members = [
  page(new PatternRoute("/members/:id"), {
    guard: () => isListed.value || notFound(),
    load: async ({ params }) => (params.id === "1" ? "ann" : Promise.reject(notFound())),
    component: ShowData,
  }),
];

describe.each([true, false])("with children declared: %j", (isDeclared) => {
  const Team = () => ["team/", <RouterView key="view" routes={isDeclared ? undefined : members} />];
  const teams = [
    page(new PatternRoute("/team/:team", true), {
      component: Team,
      children: isDeclared ? members : undefined,
    }),
  ];
  const middle = [[new StaticRoute("", true), <RouterView key="middle" routes={teams} />]];
  const view = <RouterView routes={middle} fallback={says("missing")} />;

  test.each([
    ["/team/9/members/1", 200, "team/ann"],
    ["/team/9/members/2", 404, "missing"],
    ["/team/9", 200, "team/"],
    // A view that was not declared may be a side panel, which need not have a page for every path.
    isDeclared ? ["/team/9/junk", 404, "missing"] : ["/team/9/junk", 200, "team/"],
  ])("%s is %i, and shows the same in a browser", async (url, status, html) => {
    expect(await renderRoute(<HistoryRouter>{view}</HistoryRouter>, { url })).toMatchObject({ status, html });
    const app = mountAt(url, view);
    await app.router.settled();
    expect(app.text()).toBe(html);
  });

  test("the fallback above goes when the nested guard's signal changes, and on a navigation", async () => {
    isListed.value = false;
    const app = mountAt("/team/9/members/1", view);
    await idle();
    expect(app.text()).toBe("missing");
    isListed.value = true;
    await idle();
    expect(app.text()).toBe("team/ann");
    await app.go("/team/9/members/2");
    await app.go("/team/9");
    expect(app.text()).toBe("team/");
  });
});

test("a guard that a new table brings outranks the not-found of the page's children", async () => {
  const route = new PatternRoute("/team", true);
  const view = (isMember: boolean) => (
    <RouterView
      routes={[page(route, { guard: () => isMember, children: [], component: Layout })]}
      fallback="missing"
      denied="denied"
    />
  );
  const Layout = () => <RouterView />;
  const app = mountAt("/team/junk", null);
  const App = ({ isMember }) => view(isMember);
  app.show(<App isMember />);
  await idle();
  expect(app.text()).toBe("missing");
  app.show(<App isMember={false} />);
  await idle();
  expect(app.text()).toBe("denied");
});
