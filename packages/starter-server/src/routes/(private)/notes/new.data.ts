import { href } from "virtual:wayside/routes";
import { type ActionArgs, httpError, redirect } from "@wayside/preact";
import { parseResponse } from "hono/client";
import type { Refusal } from "../../_field";

export async function action(form: FormData, { context }: ActionArgs): Promise<never> {
  const values = { title: `${form.get("title") ?? ""}`, text: `${form.get("text") ?? ""}` };
  const response = await context.api.notes.$post({ json: values });
  if (response.status === 422)
    throw httpError(422, { problems: await response.json(), values } satisfies Refusal);
  const { id } = await parseResponse(response);
  throw redirect(href("/notes/:id", { id }));
}
