import {
  createMemoryRouter,
  Link,
  PatternRoute,
  Preload,
  page,
  type Router,
  RouterProvider,
  RouterView,
  type StandardSchema,
  useSearch,
} from "@wayside/preact";
import { type ComponentChildren, render, type VNode } from "preact";
import { check, timeEach } from "../measure.ts";

/** Each gives microseconds for one operation in an app of `scale` times the usual size. */
export type Scenarios = Record<"preload" | "search" | "views", (scale: number) => Promise<number>>;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, n) => n);

function show(router: Router, content: ComponentChildren): void {
  render(<RouterProvider router={router}>{content}</RouterProvider>, document.body);
}

/** Times `step` once it is warm. */
async function repeat(count: number, step: (n: number) => unknown): Promise<number> {
  async function all(from: number): Promise<void> {
    for (const n of upTo(count)) await step(from + n);
  }
  await all(1);
  return timeEach(count, () => all(count + 1));
}

export const scenarios: Scenarios = {
  preload(scale): Promise<number> {
    const links = upTo(200 * scale).map((n) => <Link key={n} href={`/${n}`} preload="visible" />);
    show(createMemoryRouter(), [
      <Preload key="preload" />,
      <nav key="nav">{links}</nav>,
      <main key="main" />,
    ]);
    const main = document.querySelector("main") as Element;
    return repeat(2000, () => main.replaceChildren(document.createElement("p")));
  },

  search(scale): Promise<number> {
    const schema: StandardSchema<{ count: number }> = {
      "~standard": {
        validate: (value) => ({
          value: { ...(value as object), count: Object.keys(value as object).length },
        }),
      },
    };
    const Filter = (_: { turn: number }): VNode => <p>{useSearch(schema)[0].count}</p>;
    const router = createMemoryRouter({
      url: `/?${upTo(10 * scale)
        .map((n) => `key${n}=${n}`)
        .join("&")}`,
    });
    return repeat(2000, (turn) => {
      show(router, <Filter turn={turn} />);
      check(document.body.textContent === `${10 * scale}`, "the query's keys");
    });
  },

  views(scale): Promise<number> {
    const Panel = ({ data }: { data: string }): VNode => <p>{data}</p>;
    const views = upTo(20 * scale).map((n) => {
      const routes = ["/a/:id", "/b/:id"].map((pattern) =>
        page(new PatternRoute(pattern), {
          load: async ({ params }) => `${n}:${params.id}`,
          component: Panel,
        }),
      );
      return <RouterView key={n} routes={routes} />;
    });
    const router = createMemoryRouter({ url: "/a/0" });
    show(router, views);
    return repeat(10, async (id) => {
      router.push(`/${id % 2 ? "b" : "a"}/${id}`);
      await router.settled();
      check(document.body.lastChild?.textContent === `${views.length - 1}:${id}`, "the last view's data");
    });
  },
};
