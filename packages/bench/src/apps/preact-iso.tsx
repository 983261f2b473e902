import type { VNode } from "preact";
import { LocationProvider, Route, Router, useLocation } from "preact-iso";
import { locationStub } from "preact-iso/prerender";
import { renderToString } from "preact-render-to-string";
import { type Contender, DEPTH, itemPattern, itemUrl, NUMBERS, SIBLINGS } from "./contender.ts";

let route: (url: string) => void;
function Navigator(): null {
  route = useLocation().route;
  return null;
}

const NavLink = ({ href, n }: { href: string; n: number }): VNode => (
  <a href={href} class={useLocation().path === href ? "on" : undefined}>
    {n}
  </a>
);

type Page = (props: { id?: string }) => VNode;

function wide(pageFor: (n: number) => Page): () => VNode {
  const pages = NUMBERS.map((n) => <Route key={n} path={itemPattern(n)} component={pageFor(n)} />);
  return () => (
    <LocationProvider>
      <Navigator />
      <nav>
        {NUMBERS.map((n) => (
          <NavLink key={n} href={itemUrl(n)} n={n} />
        ))}
      </nav>
      <Router>{pages}</Router>
    </LocationProvider>
  );
}

const Wide = wide((n) => ({ id }) => <h1>{`${n}:${id}`}</h1>);
const WideWithQuery = wide((n) => () => <h1>{`${n}:${useLocation().query.q}`}</h1>);

const Leaf = ({ id }: { id?: string }): VNode => <h1>{id}</h1>;

function level(depth: number): () => VNode {
  const routes = [
    ...SIBLINGS.map((n) => <Route key={n} path={`/other${n}`} component={() => null} />),
    <Route
      key="in"
      path={depth < DEPTH ? "/in/*" : "/:id"}
      component={depth < DEPTH ? level(depth + 1) : Leaf}
    />,
  ];
  return () => (
    <section>
      <Router>{routes}</Router>
    </section>
  );
}
const Top = level(1);

export const contender: Contender = {
  Wide,
  WideWithQuery,
  Deep: () => (
    <LocationProvider>
      <Navigator />
      <Top />
    </LocationProvider>
  ),
  push: (url) => route(url),
  serve(url): string {
    locationStub(url);
    return renderToString(<Wide />);
  },
};
