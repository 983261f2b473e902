import { href } from "virtual:wayside/routes";
import { type ActionArgs, httpError, redirect } from "@wayside/preact";
import { parseResponse } from "hono/client";
import type { Refusal } from "../../_field";

export async function action(form: FormData, { context }: ActionArgs): Promise<never> {
  const values = { title: `${form.get("title") ?? ""}`, text: `${form.get("text") ?? ""}` };
  const response = await context.api.notes.$post({ json: values });
  // In a browser no guard is asked before an action, and the session may have ended since the page was shown.
  const status: number = response.status;
  if (status === 401) throw redirect(href("/sign-in", {}, { next: href("/notes/new") }));
  if (response.status === 422)
    throw httpError(422, { problems: await response.json(), values } satisfies Refusal);
  const { id } = await parseResponse(response);
  throw redirect(href("/notes/:id", { id }));
}
