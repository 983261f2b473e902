import { type HttpError, notFound } from "@wayside/core";
import type { SavedOutcome, Serializer } from "./saved.js";

/** Data that has come from a server, with what it was made from. */
export type Replayed = [data: unknown, saved: Partial<SavedOutcome>, serializer?: Serializer];

/** Await takes over this list and its `push`, to put back the promises. An app without Await carries no more. */
export const replayed: Replayed[] = [];

/** Ends as a loader, an action or a promise did on the server. */
export function replay(saved: Partial<SavedOutcome> = {}, serializer?: Serializer): unknown {
  const { status, value, text } = saved;
  const data = text === undefined ? value : serializer?.parse(text);
  if (status === "not-found") throw notFound();
  if (status === "failed")
    throw Object.assign(new Error(data as string), (data as Partial<HttpError>).code && data);
  replayed.push([data, saved, serializer]);
  return data;
}
