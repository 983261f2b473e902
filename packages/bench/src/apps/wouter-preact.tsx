import type { VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { Link, Route, Router, Switch, useSearchParams } from "wouter-preact";
import { navigate } from "wouter-preact/use-browser-location";
import { type Contender, DEPTH, NUMBERS, SIBLINGS } from "./contender.ts";

const activeClass = (isActive: boolean): string | undefined => (isActive ? "on" : undefined);

const Page = ({ n }: { n: number }): VNode => <h1>{`${n}:${useSearchParams()[0].get("q") ?? ""}`}</h1>;
const pages = NUMBERS.map((n) => <Route key={n} path={`/page/${n}`} component={() => <Page n={n} />} />);

const Wide = ({ url }: { url?: string }): VNode => (
  <Router ssrPath={url}>
    <nav>
      {NUMBERS.map((n) => (
        <Link key={n} href={`/page/${n}`} className={activeClass}>
          {n}
        </Link>
      ))}
    </nav>
    <Switch>{pages}</Switch>
  </Router>
);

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
  Deep: level(1),
  push: navigate,
  serve: (url) => renderToString(<Wide url={url} />),
};
