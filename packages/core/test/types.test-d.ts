import {
  createMemoryRouter,
  isInternal,
  lazy,
  matchRoutes,
  notFound,
  type PageProps,
  PatternRoute,
  page,
  RegExpRoute,
  rankRoutes,
  routeSignal,
  StaticRoute,
} from "@wayside/core";
import { expectTypeOf, test } from "vitest";

test("params are typed from the pattern and its parsers", () => {
  const route = new PatternRoute("/a/:id/:tab?/:path+/:more*/*", {
    params: { id: Number, tab: (text) => text.length > 1 },
  });
  expectTypeOf(route.match("")?.params).toEqualTypeOf<
    | {
        id: number;
        path: string;
        tab?: boolean | undefined;
        more?: string | undefined;
        "*"?: string | undefined;
      }
    | undefined
  >();
  // @ts-expect-error there is no such parameter to parse
  new PatternRoute("/:id", { params: { id: Number, other: Number } });
});

test("format wants exactly the pattern's parameters", () => {
  const route = new PatternRoute("/:id/:tab?", { params: { id: Number } });
  route.format({ id: 1 });
  new PatternRoute("/:tab?").format();
  new PatternRoute("/about").format();
  // @ts-expect-error id is missing
  route.format({ tab: "a" });
  // @ts-expect-error id is a number
  route.format({ id: "1" });
  // @ts-expect-error there is no such parameter
  route.format({ id: 1, other: 2 });
  // @ts-expect-error the format function takes a number
  new RegExpRoute(/a/, (id: number) => `/${id}`).format("1");
});

test("under has the parameters of both routes", () => {
  const full = new PatternRoute("/posts/:slug").under(
    new PatternRoute("/users/:id", { params: { id: Number } }),
  );
  expectTypeOf(full.match("")?.params).toEqualTypeOf<{ id: number; slug: string } | undefined>();
  // @ts-expect-error the parent's parameter is missing
  full.format({ slug: "a" });
});

test("a table needs no annotation", () => {
  const table = [
    [new StaticRoute("/"), 1],
    [new PatternRoute("/:id"), 2],
  ];
  expectTypeOf(matchRoutes(table, "/")?.value).toEqualTypeOf<number | undefined>();
  expectTypeOf(routeSignal(createMemoryRouter(), rankRoutes(table)).value?.value).toEqualTypeOf<
    number | undefined
  >();

  const match = matchRoutes(
    [
      [new StaticRoute("/"), "home"],
      [new PatternRoute("/:id"), "user"],
    ],
    "/",
  );
  if (match?.value === "user") expectTypeOf(match.params).toEqualTypeOf<{ id: string }>();
});

test("isInternal narrows what a query gives, in both branches", () => {
  const next = new URLSearchParams().get("next");
  if (isInternal(next)) createMemoryRouter().push(next);
  else expectTypeOf(next).toEqualTypeOf<string | null>();
});

test("params and data flow from the route and loader to the component", () => {
  const route = new PatternRoute("/:id", { params: { id: Number } });
  const parent = new PatternRoute("/:team");
  const User = (_: PageProps<{ id: number }, { name: string }>) => null;

  page(route, {
    guard: ({ params }) => params.id > 0 || "/login",
    load: async ({ params, paramsOf }) => (params.id ? { name: paramsOf(parent).team } : notFound()),
    component: ({ params, data }) => {
      expectTypeOf(params).toEqualTypeOf<{ id: number }>();
      expectTypeOf(data).toEqualTypeOf<{ name: string }>();
    },
  });
  page(route, { load: async ({ params }) => ({ name: `${params.id}` }), component: User });
  page(route, { load: ({ params }) => ({ name: `${params.id}` }), lazy: async () => ({ default: User }) });
  page(route, { load: () => ({ name: "a" }), component: lazy(async () => User) });
  // @ts-expect-error the loader gives other data
  page(route, { load: ({ params }) => params.id, component: User });
  // @ts-expect-error the lazy component wants data, and there is no loader
  page(route, { lazy: async () => ({ default: User }) });
  // @ts-expect-error the route gives other params
  page(parent, { load: () => ({ name: "a" }), component: User });
  // @ts-expect-error there is no such parameter
  page(route, { load: ({ params }) => params.other });
});

test("a parameter among text is typed like any other, and a colon after a letter is text", () => {
  const route = new PatternRoute("/@:user/:name.json/post-:id/v{:n}/items:batch/a::b/:user-id:x", {
    params: { id: Number },
  });
  expectTypeOf(route.match("")?.params).toEqualTypeOf<
    { user: string; name: string; id: number; n: string; "user-id": string } | undefined
  >();
  // @ts-expect-error the parameter is missing
  new PatternRoute("/@:user").format();
  // @ts-expect-error there is no such parameter
  new PatternRoute("/items:batch").format({ batch: "a" });
});
