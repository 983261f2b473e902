import type { RouteArgs } from "virtual:wayside/routes";
import { parseResponse } from "hono/client";
import type { Note } from "../api/notes.server";

export function load({ context, signal }: RouteArgs<"/">): Promise<Note[]> {
  return parseResponse(context.api.notes.$get({}, { init: { signal } }));
}
