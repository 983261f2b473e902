import { type ActionArgs, Await, HttpError, httpError, PatternRoute, page, useAction } from "@wayside/preact";
import { createHandler } from "@wayside/preact/server";
import { expectTypeOf, test } from "vitest";

const route = new PatternRoute("/:id");

test("Await's function gets what the promise gives", () => {
  page(route, {
    load: async () => ({ reviews: Promise.resolve([1]) }),
    component: ({ data }) => (
      <Await value={data.reviews} pending="…" error={({ retry }) => <button type="button" onClick={retry} />}>
        {(reviews) => void expectTypeOf(reviews).toEqualTypeOf<number[]>()}
      </Await>
    ),
  });
});

test("a page takes the action that useAction does, or infers the parameters of its own", () => {
  const save = async (data: FormData, { params }: ActionArgs) => `${data.get("name")} ${params.id}`;
  page(route, { action: save, component: () => useAction(save).result });
  page(route, { action: (_, { params }) => expectTypeOf(params.id).toEqualTypeOf<string>() });
  // @ts-expect-error: a server has only the form's data to give it
  page(route, { action: (id: number) => id });
});

test("an action can name its parameters, and a page checks them against its route", () => {
  const save = (_: FormData, { params }: ActionArgs<{ id: string }>) => params.id;
  page(route, { action: save });
  expectTypeOf(useAction(save).result).toEqualTypeOf<string | undefined>();
  useAction((_: FormData, { params }) => expectTypeOf(params.id).toBeUnknown());
  // @ts-expect-error: this route's `id` is a number
  page(new PatternRoute("/:id", { params: { id: Number } }), { action: save });
});

test("an HttpError has the type of its data, and a handler that of `fetch`", () => {
  expectTypeOf(httpError(422, { name: "needed" }).data).toEqualTypeOf<{ name: string }>();
  const error: unknown = null;
  if (error instanceof HttpError) expectTypeOf(error.status).toEqualTypeOf<number>();
  expectTypeOf(createHandler(null, { template: "" })).toEqualTypeOf<
    (request: Request) => Promise<Response>
  >();
});
