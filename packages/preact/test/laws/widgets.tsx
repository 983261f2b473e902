import { Component } from "preact";
import { memo } from "preact/compat";
import { useContext } from "preact/hooks";
import type { Library } from "./library.ts";

const button = (label: string, onClick: () => void) => (
  <button type="button" onClick={onClick}>
    {label}
  </button>
);

/** Small components that each use one part of the API. Each is made from a library and the world. */
export const widgets = {
  links:
    ({ Link }) =>
    () => (
      <>
        <Link href="/doc/1" class="own" activeClass="on" />
        <Link href="/doc/1" activeClass="on" exact />
        <Link href="/doc/1/a" activeClass="on" />
        <Link href="/doc/2/b?q=1" activeClass="on" state="s" />
        <Link href="/other/1" replace />
      </>
    ),
  relativeLinks:
    ({ Link }) =>
    () =>
      ["a", "b", ".", "../2", "?q=2", "#h"].map((href) => <Link key={href} href={href} activeClass="on" />),
  anchor:
    ({ useRouter }) =>
    () => <a href={useRouter().href("/other/2")}>plain</a>,
  navigate:
    ({ useNavigate }) =>
    () => {
      const navigate = useNavigate();
      return button("go", () => navigate("b", { state: "t" }));
    },
  params:
    ({ useParams }) =>
    () =>
      JSON.stringify(useParams()),
  match({ PatternRoute, useMatch }) {
    const route = new PatternRoute("/doc/:id", true);
    return () => JSON.stringify(useMatch(route));
  },
  routeMatch({ PatternRoute, useRouteMatch }) {
    const table = [[new PatternRoute("/:first", true), "any"]];
    return () => {
      const { matched, rest, params, value } = useRouteMatch(table) ?? {};
      return JSON.stringify([matched, rest, params, value]);
    };
  },
  routeValue:
    ({ routeValue, StaticRoute }) =>
    () =>
      routeValue(["/", "/a", "/login"].map((path) => [new StaticRoute(path), <u key={path}>{path}</u>])),
  location:
    ({ useLocation }) =>
    () => {
      const { url, path, search, hash, state } = useLocation();
      return JSON.stringify([url, path, search, hash, state]);
    },
  searchParam:
    ({ useSearchParam }) =>
    () => {
      const [value, set] = useSearchParam("q");
      return button(`q=${value}`, () => set((now) => (now === "1" ? null : "1")));
    },
  locationSignal:
    ({ useRouter }) =>
    () =>
      useRouter().location.value.url,
  pendingSignal:
    ({ useRouter }) =>
    () =>
      `${useRouter().pending.value}`,
  routed:
    ({ routedContext }) =>
    () => {
      const { path, rest, params, rawParams } = useContext(routedContext);
      return [path, rest, params, rawParams].join();
    },
  /** Takes one segment of the path by hand, and has a view with an inline table route the rest. */
  derived({ deriveRoutedContext, Link, PatternRoute, RouterView, routedContext, useParams }) {
    const segment = new PatternRoute("/:segment", true);
    const Below = () => <Link href="a">{JSON.stringify(useParams())}</Link>;
    const View = memo(() => (
      <RouterView routes={[[new PatternRoute("/:next", true), Below]]} fallback={<s>end</s>} />
    ));
    return () => {
      const routed = useContext(routedContext);
      const match = segment.match(routed.rest);
      return (
        <routedContext.Provider value={match ? deriveRoutedContext(routed, match) : routed}>
          <View />
        </routedContext.Provider>
      );
    };
  },
  /** A second view, beside the app's own. */
  lazyView({ lazy, PatternRoute, RouterView }, world) {
    const Late = lazy(() => world.wait().then(() => ({ default: ({ params }) => params.rest })));
    const routes = [
      [new PatternRoute("/other/:rest"), Late],
      [new PatternRoute("/b"), Late],
      [new PatternRoute("/", true), <s key="none">none</s>],
    ];
    return () => <RouterView routes={routes} pending={<s>coming</s>} />;
  },
  lazyComponent({ lazy }, world) {
    const Late = lazy(() => world.wait().then(() => ({ default: ({ text }) => <em>{text}</em> })));
    return () => <Late text="late" />;
  },
  form:
    ({ Form }) =>
    () => (
      <Form action="a">
        <input type="hidden" name="q" value="2" />
        <button type="submit">search</button>
      </Form>
    ),
  blocker:
    ({ useBlocker }) =>
    () => {
      const { blocked, to, proceed, cancel } = useBlocker(({ path }) => !path.startsWith("/doc/1"));
      return blocked && <dialog>{[button(to.url, proceed), button("stay", cancel)]}</dialog>;
    },
  redirect:
    ({ Redirect, useLocation }) =>
    () =>
      useLocation().searchParams.has("r") && <Redirect to="/doc/1/b" status={301} state="s" />,
  head:
    ({ Head, useLocation }) =>
    () => (
      <Head>
        <link rel="canonical" href={useLocation().path} />
        <meta name="layout" content="widget" />
      </Head>
    ),
};

/** The widgets that `shape` puts in a section. Their mounts are counted, and so are the section's. */
export function widgetsFor(section: string, shape, world, library: Library) {
  // Whether the page that a Redirect leaves is mounted for a moment depends on the order of renders.
  const mayPassBy =
    section !== "shell" &&
    Object.values(shape.widgets)
      .flat()
      .some(({ kind }) => kind === "redirect");
  // An effect would be run again by a Suspense.
  class Counter extends Component {
    componentDidMount() {
      if (!mayPassBy) world.count("mounts", this.props.name);
    }
    render() {
      return null;
    }
  }
  const chosen = shape.widgets[section].map(({ kind, isMemoised }) => {
    const show = widgets[kind](library, world);
    const Widget = () => (
      <span data-widget={kind}>
        {show()}
        <Counter name={`${section} ${kind}`} />
      </span>
    );
    return [kind, isMemoised ? memo(Widget) : Widget];
  });
  // The `div`s put them deeper than any view beside them. Preact renders in order of depth, and which of two
  // at one depth comes first is not promised.
  return () => (
    <aside>
      <div>
        <div>
          {chosen.map(([kind, Widget]) => (
            <Widget key={kind} />
          ))}
        </div>
      </div>
      <Counter name={section} />
    </aside>
  );
}
