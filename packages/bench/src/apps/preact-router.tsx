import type { VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { getCurrentUrl, Route, Router, route, useRouter } from "preact-router";
import { type Contender, DEPTH, itemPattern, itemUrl, NUMBERS, SIBLINGS } from "./contender.ts";

// The package's own active Link knows no URL on a server, so there it is given the request's.
const NavLink = ({ href, n, url }: { href: string; n: number; url?: string }): VNode => {
  useRouter();
  return (
    <a href={href} class={(url ?? getCurrentUrl()).split("?")[0] === href ? "on" : undefined}>
      {n}
    </a>
  );
};

type Page = (props: { id?: string; q?: string }) => VNode;

function wide(pageFor: (n: number) => Page): Contender["Wide"] {
  const pages = NUMBERS.map((n) => <Route key={n} path={itemPattern(n)} component={pageFor(n)} />);
  return ({ url }) => (
    <>
      <nav>
        {NUMBERS.map((n) => (
          <NavLink key={n} href={itemUrl(n)} n={n} url={url} />
        ))}
      </nav>
      <Router url={url}>{pages}</Router>
    </>
  );
}

const Wide = wide((n) => ({ id }) => <h1>{`${n}:${id}`}</h1>);
const WideWithQuery = wide((n) => ({ q }) => <h1>{`${n}:${q}`}</h1>);

const Leaf = ({ id }: { id?: string }): VNode => <h1>{id}</h1>;

function level(depth: number): () => VNode {
  const prefix = "/in".repeat(depth - 1);
  const routes = [
    ...SIBLINGS.map((n) => <Route key={n} path={`${prefix}/other${n}`} component={() => null} />),
    <Route
      key="in"
      path={prefix + (depth < DEPTH ? "/in/:rest*" : "/:id")}
      component={depth < DEPTH ? level(depth + 1) : Leaf}
    />,
  ];
  return () => (
    <section>
      <Router>{routes}</Router>
    </section>
  );
}

export const contender: Contender = {
  Wide,
  WideWithQuery,
  Deep: level(1),
  push: route,
  serve: (url) => renderToString(<Wide url={url} />),
};
