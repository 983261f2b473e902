import type * as Mini from "@wayside/preact/mini";
import type { FunctionComponent, VNode } from "preact";
import { type Apps, DEPTH, itemPattern, itemUrl, NUMBERS, SIBLINGS } from "./contender.ts";

type Page = (props: { params: { id: string } }) => VNode;

type Entry = Pick<
  typeof Mini,
  "HistoryRouter" | "historyRouter" | "Link" | "PatternRoute" | "StaticRoute" | "useSearchParam"
> & { RouterView: FunctionComponent<Mini.RouterViewProps> };

/** The apps on either entry. */
export function createApps({
  HistoryRouter,
  historyRouter,
  Link,
  PatternRoute,
  RouterView,
  StaticRoute,
  useSearchParam,
}: Entry): Apps {
  function wide(pageFor: (n: number) => Page): () => VNode {
    const pages: Mini.Routes = NUMBERS.map((n) => [new PatternRoute(itemPattern(n)), pageFor(n)]);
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
    const routes: Mini.Routes = [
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

  return {
    Wide,
    WideWithQuery,
    Deep: () => (
      <HistoryRouter>
        <Top />
      </HistoryRouter>
    ),
    push: historyRouter.push,
  };
}
