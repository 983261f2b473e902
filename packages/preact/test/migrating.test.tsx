// Runs the rows of docs/migrating.md: each app is written for the other router and again for Wayside.
import * as wayside from "@wayside/preact";
import { render } from "preact";
import * as iso from "preact-iso";
import * as old from "preact-router";
import { Match, Link as OldLink } from "preact-router/match";
import { describe, expect, test, vi } from "vitest";
import * as wouter from "wouter-preact";
import { useHashLocation } from "wouter-preact/use-hash-location";
import { idle, mount, says } from "./support.tsx";

const { HistoryRouter, Link, PatternRoute, RouterView } = wayside;
const view = (table, props = {}) => (
  <RouterView
    routes={table.map(([path, page, options]) => [new PatternRoute(path, options), page])}
    {...props}
  />
);
const ours = (content, props = {}) => <HistoryRouter {...props}>{content}</HistoryRouter>;
const json = (use) => (props) => JSON.stringify(use(props));
const [A, B, Missing] = [says("A"), says("B"), says("missing")];

/** Opens an app, and gives what it shows, after `act` if there is one. */
async function run(url: string, app, act?: (root: Element) => unknown) {
  history.replaceState(null, "", url);
  const root = mount(app);
  await idle();
  const result = await act?.(root);
  await idle();
  const shown = result ?? root.textContent;
  render(null, root);
  return shown;
}

const href = (root) => root.querySelector("a").getAttribute("href");
const classOf = (root) => root.querySelector("a").className.trim();

/** Whether a router takes a click on the first anchor. */
function isTaken(root) {
  let taken = false;
  const event = new MouseEvent("click", { bubbles: true, cancelable: true });
  // The simulated DOM must not follow it.
  Object.defineProperty(event, "defaultPrevented", { get: () => taken });
  event.preventDefault = () => {
    taken = true;
  };
  const follow = vi.spyOn(window, "open").mockImplementation(() => null);
  root.querySelector("a").dispatchEvent(event);
  follow.mockRestore();
  return taken;
}

/** A row: the URL, their app and what it shows, then ours and what that shows if it differs. */
function rows(table) {
  test.each(table)("%s", async (_, url, theirs, shown, mine, ownShown = shown, act = undefined) => {
    expect([await run(url, theirs, act), await run(url, mine, act)]).toEqual([shown, ownShown]);
  });
}

describe("preact-router", () => {
  const Props = json(({ id, tab, q, extra }) => [id, tab, q, extra]);
  const Hooks = json(({ params }) => [params.id, params.tab, wayside.useSearchParam("q")[0], null]);
  const router = (...children) => <old.Router>{children}</old.Router>;
  const specific = [<A key="a" path="/:any" />, <B key="b" path="/new" />];
  const table = [
    [new PatternRoute("/:any"), A],
    [new PatternRoute("/new"), B],
  ];
  const Plain = () => <a href="/unknown">x</a>;

  rows([
    [
      "params, absent ones and the query",
      "/u/7?q=x",
      router(<Props key="p" path="/u/:id/:tab?" />),
      '["7","","x",null]',
      ours(view([["/u/:id/:tab?", Hooks]])),
      '["7",null,"x",null]',
    ],
    [
      "extra props",
      "/u",
      router(<Props key="p" path="/u" extra="e" />),
      '[null,null,null,"e"]',
      ours(view([["/u", <Props key="p" extra="e" />]])),
    ],
    ["ranking", "/new", router(...specific), "B", ours(<RouterView routes={wayside.rankRoutes(table)} />)],
    [
      "default",
      "/x/y",
      router(<Missing key="m" default />),
      "missing",
      ours(view([], { fallback: Missing })),
    ],
    [
      "an active link below its path",
      "/a/b",
      router(<OldLink key="l" default href="/a" activeClassName="on" />),
      "",
      ours(<Link href="/a" activeClass="on" exact />),
      "",
      classOf,
    ],
    [
      "Match",
      "/a",
      router(
        <Match key="m" default>
          {({ url }) => `${url === "/a"}`}
        </Match>,
      ),
      "true",
      ours(view([["*", json(() => !!wayside.useMatch(new PatternRoute("/a")))]])),
    ],
    ["a link with no route", "/", router(<Plain key="p" path="/" />), false, ours(<Plain />), true, isTaken],
  ]);
});

describe("preact-iso", () => {
  const router = (routes, props = {}) => (
    <iso.LocationProvider {...props}>
      <iso.Router>
        {routes.map(([path, page]) => (
          <iso.Route key={path} path={path} default={!path} component={page} />
        ))}
      </iso.Router>
    </iso.LocationProvider>
  );
  const IsoDocs = () => <iso.Router>{[<iso.Route key="r" path="/a" component={A} />]}</iso.Router>;
  const Outside = () => <a href="/other">x</a>;
  const replacing = (use) => () => {
    const go = use();
    return <button type="button" onClick={go} />;
  };
  const growth = async (root) => {
    const { length } = history;
    root.querySelector("button").click();
    return [history.length - length, location.pathname];
  };

  rows([
    [
      "params",
      "/u/7",
      router([["/u/:id", json(() => iso.useRoute().params.id)]]),
      '"7"',
      ours(view([["/u/:id", json(() => wayside.useParams().id)]])),
    ],
    [
      "default",
      "/x",
      router([
        ["/", A],
        ["", Missing],
      ]),
      "missing",
      ours(view([["/", A]], { fallback: Missing })),
    ],
    [
      "nesting",
      "/docs/a",
      router([["/docs/*", IsoDocs]]),
      "A",
      ours(view([["/docs", () => view([["/a", A]]), true]])),
    ],
    [
      "query",
      "/?q=1&q=2",
      router([["/", json(() => iso.useLocation().query.q)]]),
      '"2"',
      ours(view([["/", json(() => Object.fromEntries(wayside.useLocation().searchParams).q)]])),
    ],
    [
      "a final slash in `path`",
      "/a/",
      router([["/a", json(() => iso.useLocation().path)]]),
      '"/a"',
      ours(view([["/a", json(() => wayside.useLocation().path)]])),
      '"/a/"',
    ],
    [
      "scope",
      "/app",
      router([["/app", Outside]], { scope: "/app" }),
      false,
      ours(<Outside />, { links: (url) => url.pathname.startsWith("/app") }),
      false,
      isTaken,
    ],
    [
      "replacing",
      "/",
      router([
        [
          "/",
          replacing(() => {
            const { route } = iso.useLocation();
            return () => route("/b", true);
          }),
        ],
      ]),
      [0, "/b"],
      ours(
        view([
          [
            "*",
            replacing(() => {
              const navigate = wayside.useNavigate();
              return () => navigate("/b", { replace: true });
            }),
          ],
        ]),
      ),
      [0, "/b"],
      growth,
    ],
  ]);
});

describe("wouter", () => {
  const { Route, Switch } = wouter;
  const nested = (content) => (
    <Route path="/u/:id" nest>
      {content}
    </Route>
  );
  const below = (content) => ours(view([["/u/:id", content, true]]));
  const Plain = () => <a href="/a">x</a>;

  rows([
    [
      "base",
      "/app/a",
      <wouter.Router key="r" base="/app">
        <Route path="/a" component={A} />
      </wouter.Router>,
      "A",
      ours(view([["/a", A]]), { base: "/app" }),
    ],
    [
      "hash mode",
      "/#/a",
      <wouter.Router key="r" hook={useHashLocation}>
        <Route path="/a" component={A} />
      </wouter.Router>,
      "A",
      <wayside.HashRouter key="h">{view([["/a", A]])}</wayside.HashRouter>,
    ],
    [
      "Switch",
      "/a",
      <Switch key="s">
        <Route path="/a" component={A} />
        <Route path="/:any" component={B} />
      </Switch>,
      "A",
      ours(
        view([
          ["/a", A],
          ["/:any", B],
        ]),
      ),
    ],
    [
      "a nested link",
      "/u/7/x",
      nested(<wouter.Link href="/edit" />),
      "/u/7/edit",
      below(<Link href="edit" />),
      "/u/7/edit",
      href,
    ],
    [
      "a nested link from the root",
      "/u/7/x",
      nested(<wouter.Link href="~/home" />),
      "/home",
      below(<Link href="/home" />),
      "/home",
      href,
    ],
    [
      "the path in a nested page",
      "/u/7/x",
      nested(<Route component={json(() => wouter.useLocation()[0])} />),
      '"/x"',
      below(json(() => wayside.useLocation().path)),
      '"/u/7/x"',
    ],
    [
      "useRoute",
      "/u/7/x",
      nested(<Route component={json(() => wouter.useRoute("/x")[0])} />),
      "true",
      below(json(() => !!wayside.useMatch(new PatternRoute("/u/:id/x")))),
    ],
    [
      "useSearch",
      "/?q=1",
      <Route key="r" component={json(wouter.useSearch)} />,
      '"q=1"',
      ours(view([["/", json(() => wayside.useLocation().search)]])),
      '"?q=1"',
    ],
    [
      "letter case",
      "/A",
      <Route key="r" path="/a" component={A} />,
      "A",
      ours(view([["/a", A, { ignoreCase: true }]])),
    ],
    ["a plain anchor", "/", <Plain key="p" />, false, ours(<Plain />, { links: false }), false, isTaken],
  ]);
});
