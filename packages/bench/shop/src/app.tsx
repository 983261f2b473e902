import { Await, HistoryRouter, Link, PatternRoute, page, RouterView } from "@wayside/preact";
import { findProducts, Shop } from "./views.tsx";

export const counts = { aborted: 0 };

function findReview(delay: number, signal: AbortSignal): Promise<string> {
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      counts.aborted++;
      clearTimeout(timer);
      reject(signal.reason);
    };
    const timer = setTimeout(() => {
      signal.removeEventListener("abort", abort);
      resolve("Five stars");
    }, delay);
    signal.addEventListener("abort", abort);
  });
}

export const routes = [
  page(new PatternRoute("/:kind/:count", { params: { count: Number } }), {
    load: ({ params }) => findProducts(params.count),
    component: ({ params, data }) => <Shop products={data} A={params.kind === "links" ? Link : "a"} />,
  }),
  page(new PatternRoute("/links/:count/:delay", { params: { count: Number, delay: Number } }), {
    load: async ({ params, signal }) => ({
      products: await findProducts(params.count),
      review: findReview(params.delay, signal),
    }),
    component: ({ data }) => (
      <Shop products={data.products} A={Link}>
        <Await value={data.review} pending={<p>Loading</p>}>
          {(review) => <blockquote>{review}</blockquote>}
        </Await>
      </Shop>
    ),
  }),
];

export const app = (
  <HistoryRouter>
    <RouterView routes={routes} />
  </HistoryRouter>
);
