import { href } from "virtual:wayside/routes";
import { type ActionArgs, redirect } from "@wayside/preact";
import { parseResponse } from "hono/client";

export async function action(_form: FormData, { context }: ActionArgs): Promise<never> {
  await parseResponse(context.api.session.$delete());
  throw redirect(href("/"));
}
