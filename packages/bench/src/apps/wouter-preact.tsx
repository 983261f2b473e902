import type { VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { Link, Route, Router, Switch, useSearchParams } from "wouter-preact";
import { navigate } from "wouter-preact/use-browser-location";
import { type Contender, DEPTH, itemPattern, itemUrl, NUMBERS, SIBLINGS } from "./contender.ts";

const activeClass = (isActive: boolean): string | undefined => (isActive ? "on" : undefined);

type Page = (props: { params: { id: string } }) => VNode;

function wide(pageFor: (n: number) => Page): Contender["Wide"] {
  const pages = NUMBERS.map((n) => <Route key={n} path={itemPattern(n)} component={pageFor(n)} />);
  return ({ url }) => (
    <Router ssrPath={url}>
      <nav>
        {NUMBERS.map((n) => (
          <Link key={n} href={itemUrl(n)} className={activeClass}>
            {n}
          </Link>
        ))}
      </nav>
      <Switch>{pages}</Switch>
    </Router>
  );
}

const Wide = wide((n) => ({ params }) => <h1>{`${n}:${params.id}`}</h1>);
const WideWithQuery = wide((n) => () => <h1>{`${n}:${useSearchParams()[0].get("q")}`}</h1>);

const Leaf = ({ params }: { params: { id: string } }): VNode => <h1>{params.id}</h1>;

function level(depth: number): () => VNode {
  const routes = [
    ...SIBLINGS.map((n) => <Route key={n} path={`/other${n}`} component={() => null} />),
    depth < DEPTH ? (
      <Route key="in" path="/in" nest component={level(depth + 1)} />
    ) : (
      <Route key="in" path="/:id" component={Leaf} />
    ),
  ];
  return () => (
    <section>
      <Switch>{routes}</Switch>
    </section>
  );
}

export const contender: Contender = {
  Wide,
  WideWithQuery,
  Deep: level(1),
  push: navigate,
  serve: (url) => renderToString(<Wide url={url} />),
};
