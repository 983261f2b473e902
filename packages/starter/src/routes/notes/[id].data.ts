import type { RouteArgs } from "virtual:wayside/routes";
import { notFound } from "@wayside/preact";
import { findNote, type Note } from "../../notes";

export const params = { id: Number };

export async function load({ params }: RouteArgs<"/notes/:id">): Promise<Note> {
  const note = await findNote(params.id);
  if (!note) throw notFound();
  return note;
}
