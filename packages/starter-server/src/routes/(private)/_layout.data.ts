import { href, type RouteArgs } from "virtual:wayside/routes";
import { parseResponse } from "hono/client";

/** Guards every page in this folder, and their actions. */
export async function guard({
  context,
  location,
  signal,
}: RouteArgs<"/(private)/_layout">): Promise<true | string> {
  const user = await parseResponse(context.api.session.$get({}, { init: { signal } }));
  return user ? true : href("/sign-in", {}, { next: location.url });
}
