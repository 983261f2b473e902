import { PatternRoute, StaticRoute } from "@wayside/core";
import { HistoryRouter, Link, page, RouterView } from "@wayside/preact";

const user = new PatternRoute("/users/:id", { params: { id: Number } });

// @ts-expect-error Were the declarations lost on the way, everything would be `any` and this would pass.
export const wrong = () => user.format({ name: "Ada" });

const routes = [
  page(new StaticRoute("/"), { component: () => <Link href={user.format({ id: 7 })}>Open</Link> }),
  page(user, {
    load: ({ params }) => params.id * 6,
    component: ({ data }) => <h1>Answer {data.toFixed()}</h1>,
  }),
];

export const App = () => (
  <HistoryRouter>
    <RouterView routes={routes} />
  </HistoryRouter>
);
