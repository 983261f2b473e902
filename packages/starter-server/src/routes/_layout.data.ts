import type { RouteArgs } from "virtual:wayside/routes";
import { parseResponse } from "hono/client";
import type { User } from "../api/accounts.server";

export function load({ context, signal }: RouteArgs<"/_layout">): Promise<User | null> {
  return parseResponse(context.api.session.$get({}, { init: { signal } }));
}
