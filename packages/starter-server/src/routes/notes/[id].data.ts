import type { RouteArgs } from "virtual:wayside/routes";
import { notFound } from "@wayside/preact";
import { parseResponse } from "hono/client";
import type { Note } from "../../api/notes.server";

export const params = { id: Number };

export async function load({
  params,
  context,
  signal,
}: RouteArgs<"/notes/:id">): Promise<{ note: Note; related: Promise<Note[]> }> {
  const route = context.api.notes[":id"];
  const args = { param: { id: `${params.id}` } };
  const response = await route.$get(args, { init: { signal } });
  if (response.status === 404) throw notFound();
  return {
    note: await parseResponse(response),
    // It is not awaited, so the page is shown without it.
    related: parseResponse(route.related.$get(args, { init: { signal } })),
  };
}
