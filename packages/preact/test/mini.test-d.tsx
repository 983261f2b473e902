import * as main from "@wayside/preact";
import { lazy, PatternRoute, RouterView, type Routes, useParams, useRouter } from "@wayside/preact/mini";
import { expectTypeOf, test } from "vitest";

const user = new PatternRoute("/users/:id");
const User = ({ params }: { params: { id: string } }) => <p>{params.id}</p>;

test("a table takes components, elements and lazy, and no page", () => {
  const routes: Routes = [
    [user, User],
    [user, <p key="p" />],
    [user, lazy(async () => User)],
    [user, main.lazy(async () => User)],
  ];
  <RouterView routes={routes} />;
  <main.RouterView routes={routes} />;
  // @ts-expect-error a page needs the main entry's view
  <RouterView routes={[main.page(user, { component: User })]} />;
  // @ts-expect-error so does `denied`
  <RouterView routes={routes} denied={<p />} />;
});

test("a small lazy is a page's component", () => {
  main.page(user, { guard: () => true, component: lazy(async () => User) });
});

test("the router has no signals and no block", () => {
  expectTypeOf(useRouter()).not.toHaveProperty("block");
  expectTypeOf(useRouter().location).not.toHaveProperty("value");
  expectTypeOf(useParams(user)).toEqualTypeOf<{ id: string }>();
});
