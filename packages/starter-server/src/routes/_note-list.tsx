import { href } from "virtual:wayside/routes";
import { Link } from "@wayside/preact";
import type { VNode } from "preact";
import type { Note } from "../api/notes.server";

export function NoteList({ notes }: { notes: Note[] }): VNode {
  return (
    <ul class="notes">
      {notes.map(({ id, title, text }) => (
        <li key={id}>
          <Link href={href("/notes/:id", { id })}>{title}</Link>
          <p class="quiet">{text}</p>
        </li>
      ))}
    </ul>
  );
}
