import { notFound } from "@wayside/preact";

export function load({ params }) {
  if (params.id !== "1") throw notFound();
  return "Note 1";
}
