import { type ActionArgs, httpError, redirect } from "@wayside/preact";
import { parseResponse } from "hono/client";
import type { Refusal } from "./_field";

export async function action(form: FormData, { context, router }: ActionArgs): Promise<never> {
  const { name = "", password = "", next = "" } = Object.fromEntries(form) as Record<string, string>;
  const response = await context.api.session.$post({ json: { name, password } });
  if (response.status === 422)
    throw httpError(422, { problems: await response.json(), values: { name } } satisfies Refusal);
  await parseResponse(response);
  // Anyone can write a link with a `next`, so follow it only if it stays in the app.
  throw redirect(next && router.isInternal(next) ? next : "/");
}
