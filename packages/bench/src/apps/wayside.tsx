import {
  HistoryRouter,
  historyRouter,
  Link,
  PatternRoute,
  RouterView,
  type Routes,
  StaticRoute,
  useSearchParam,
} from "@wayside/preact";
import { renderRoute } from "@wayside/preact/server";
import type { VNode } from "preact";
import { type Contender, DEPTH, itemPattern, itemUrl, NUMBERS, SIBLINGS } from "./contender.ts";

type Page = (props: { params: { id: string } }) => VNode;

function wide(pageFor: (n: number) => Page): () => VNode {
  const pages: Routes = NUMBERS.map((n) => [new PatternRoute(itemPattern(n)), pageFor(n)]);
  return () => (
    <HistoryRouter>
      <nav>
        {NUMBERS.map((n) => (
          <Link key={n} href={itemUrl(n)} activeClass="on">
            {n}
          </Link>
        ))}
      </nav>
      <RouterView routes={pages} />
    </HistoryRouter>
  );
}

const Wide = wide((n) => ({ params }) => <h1>{`${n}:${params.id}`}</h1>);
const WideWithQuery = wide((n) => () => <h1>{`${n}:${useSearchParam("q")[0]}`}</h1>);

const Leaf = ({ params }: { params: { id: string } }): VNode => <h1>{params.id}</h1>;

function level(depth: number): () => VNode {
  const routes: Routes = [
    ...SIBLINGS.map((n) => [new StaticRoute(`/other${n}`), () => null] as const),
    depth < DEPTH ? [new StaticRoute("/in", true), level(depth + 1)] : [new PatternRoute("/:id"), Leaf],
  ];
  return () => (
    <section>
      <RouterView routes={routes} />
    </section>
  );
}
const Top = level(1);

export const contender: Contender = {
  Wide,
  WideWithQuery,
  Deep: () => (
    <HistoryRouter>
      <Top />
    </HistoryRouter>
  ),
  push: historyRouter.push,
  serve: async (url) => (await renderRoute(<Wide />, { url })).html,
};
