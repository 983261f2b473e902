import { signal } from "@preact/signals";
import {
  type ComponentRoute,
  Form,
  formatSearch,
  Link,
  lazy,
  notFound,
  type PageArgs,
  PatternRoute,
  page,
  RegExpRoute,
  type RoutedComponentType,
  RouterView,
  type Routes,
  type RouteValueMatch,
  redirect,
  revalidate,
  routeValue,
  StaticRoute,
  useAction,
  useMatch,
  useMatches,
  usePageData,
  useParams,
  useRouteMatch,
  useRouter,
  useSearch,
  type ValueRoute,
} from "@wayside/preact";
import { createAccess } from "@wayside/preact/access";
import { Component, createRef, type FunctionComponent } from "preact";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

const user = new PatternRoute("/users/:id", { params: { id: z.coerce.number() } });
const Home = () => <p />;
const User = ({ params }: { params: { id: number } }) => <p>{params.id}</p>;
class Old extends Component<{ params: { id: number }; data: string }> {
  render() {
    return null;
  }
}

test("a view takes a table as it is written, annotated or not", () => {
  const plain = [
    [new StaticRoute("/"), Home],
    [user, User],
    [new StaticRoute("/about"), lazy(async () => ({ default: Home }))],
    page(user, { load: async () => "data", component: Old }),
  ];
  const annotated: Routes = [[user, User], page(user, { component: User })];
  <RouterView
    routes={plain}
    fallback={Home}
    pending={<p />}
    error={({ retry }) => <button type="button" onClick={retry} />}
  />;
  <RouterView routes={signal(annotated)} discover={async () => plain} />;
  // @ts-expect-error a number is not a page
  <RouterView routes={[[user, 5]]} />;
});

test("hooks are typed from the route", () => {
  expectTypeOf(useParams(user)).toEqualTypeOf<{ id: number }>();
  expectTypeOf(useMatch(user)?.params).toEqualTypeOf<{ id: number } | undefined>();
  expectTypeOf(
    routeValue([
      [user, "user"],
      [new StaticRoute("/"), "home"],
    ]),
  ).toEqualTypeOf<"user" | "home" | null>();
  // @ts-expect-error there is no such parameter
  useParams(user).slug;
});

test("the query is typed from the schema", () => {
  const [values, update] = useSearch(z.object({ page: z.coerce.number().default(1) }));
  expectTypeOf(values).toEqualTypeOf<{ page: number }>();
  expectTypeOf(useSearch(v.object({ q: v.optional(v.string(), "") }))[0]).toEqualTypeOf<{ q: string }>();
  update(({ page: current }) => ({ page: current + 1 }), { push: true });
  // @ts-expect-error page is a number
  update({ page: "2" });
  // @ts-expect-error there is no such field
  update({ size: 2 });
  // @ts-expect-error page is missing
  formatSearch<typeof values>({});
  // @ts-expect-error an object has no form in a query
  formatSearch({ filter: { a: 1 } });
});

test("a Link takes an anchor's attributes", () => {
  <Link
    href={user.format({ id: 1 })}
    ref={createRef<HTMLAnchorElement>()}
    role="tab"
    onClick={(event) => event.currentTarget.href}
  />;
  // @ts-expect-error href is required
  <Link />;
});

test("access is typed from its model and roles", () => {
  const access = createAccess({
    fetch: async () => ({ roles: ["admin"] }),
    check: (wanted: readonly ("admin" | "editor")[], model) =>
      wanted.some((role) => model.roles.includes(role)),
  });
  page(user, {
    guard: access.guard(["admin"], (location) => location.url),
    component: access.protect("editor")(User),
  });
  // @ts-expect-error there is no such role
  access.can("owner");
});

test("data is awaited when a loader gives a value or a promise of one", () => {
  const cache = new Map<number, { name: string }>();
  const fetchIt = async (id: number) => ({ name: `${id}` });
  const Named = ({ data }: { data: { name: string } }) => <p>{data.name}</p>;
  page(user, { load: ({ params }) => cache.get(params.id) ?? fetchIt(params.id), component: Named });
  page(user, {
    load: ({ params }) => cache.get(params.id) ?? fetchIt(params.id),
    component: ({ data }) => expectTypeOf(data).toEqualTypeOf<{ name: string }>(),
  });
});

test("a page's component may have only optional props", () => {
  const Plain = ({ title }: { title?: string }) => <p>{title}</p>;
  class PlainClass extends Component<{ title?: string }> {
    render() {
      return null;
    }
  }
  page(user, { component: Plain });
  page(user, { component: PlainClass });
  page(user, { component: Plain as FunctionComponent<{ title?: string }> });
  page(user, { load: () => 1, lazy: async () => ({ default: Plain }) });
  page(user, { component: lazy(async () => Plain) });
  // @ts-expect-error it needs a prop that no page is given
  page(user, { component: (_: { title: string }) => null });
  // @ts-expect-error an optional prop of the wrong type
  page(user, { load: () => 1, component: (_: { data?: string }) => null });
});

test("the types of @mpt/preact-router fit as they did", () => {
  const Book: RoutedComponentType = ({ params }) => <p>{params[0]}</p>;
  const routes: ComponentRoute[] = [
    [new StaticRoute("/"), Home],
    [new RegExpRoute(/^\/book\/(\d+)/), Book],
  ];
  <RouterView routes={routes} />;
  const values: ValueRoute<number>[] = [
    [new StaticRoute("/"), 1],
    [new RegExpRoute(/x/), 2],
  ];
  expectTypeOf(useRouteMatch(values)).toEqualTypeOf<RouteValueMatch<number> | null>();
});

test("an ancestor's data is typed by its loader", () => {
  const loadUser = async ({ params }: PageArgs<{ id: number }>) => (params.id ? { name: "a" } : notFound());
  expectTypeOf(usePageData(loadUser)).toEqualTypeOf<{ name: string }>();
  page(new StaticRoute("/posts"), {
    load: async ({ dataOf }) => (await dataOf(loadUser)).name,
    component: ({ data }) => expectTypeOf(data).toEqualTypeOf<string>(),
    keep: 1000,
    pendingAfter: 100,
    meta: { crumb: "Posts" },
  });
  <p>{useMatches()[0]?.meta?.crumb}</p>;
  void revalidate(useRouter(), { only: [loadUser], background: true });
  // @ts-expect-error there is no such field
  usePageData(loadUser).age;
  // @ts-expect-error the route gives other params
  page(new PatternRoute("/:slug"), { load: loadUser });
  // @ts-expect-error only a loader names data
  usePageData("user");
});

test("an action is typed by its input and its result", () => {
  const save = useAction(async (form: FormData) => (form.has("id") ? { id: 1 } : redirect("/")));
  expectTypeOf(save.result).toEqualTypeOf<{ id: number } | undefined>();
  <Form action="/search" replace onSubmit={save.submit} />;
  void useAction(() => {}).run();
  const remove = useAction((id: number) => id);
  // @ts-expect-error it takes a number
  void remove.run("1");
  // @ts-expect-error it cannot take a form's data
  remove.submit(new Event("submit"));
  // @ts-expect-error a Form is always a GET form
  <Form method="post" />;
});

test("lazy as a component has the props of the one that it loads", () => {
  const Lazy = lazy(async () => ({ default: User }));
  <Lazy params={{ id: 1 }} />;
  // @ts-expect-error the id is a number
  <Lazy params={{ id: "1" }} />;
  // @ts-expect-error the route gives other params
  page(new PatternRoute("/:slug"), { component: Lazy });
});
