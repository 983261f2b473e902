import type { RouteProps } from "virtual:wayside/routes";
import { Await, Head } from "@wayside/preact";
import type { VNode } from "preact";
import { NoteList } from "../_note-list";

const Looking = (): VNode => (
  <p class="quiet" aria-busy="true">
    Looking for related notes…{" "}
    <noscript>
      <a href="?whole">Show them</a>
    </noscript>
  </p>
);

const Failed = (): VNode => <p role="alert">The related notes could not be loaded.</p>;

export default function Note({ data: { note, related } }: RouteProps<"/notes/:id">): VNode {
  return (
    <>
      <Head>
        <title>{note.title}</title>
      </Head>
      <h1>{note.title}</h1>
      <p class="quiet">By {note.author}</p>
      <p>{note.text}</p>
      <h2>Related</h2>
      <Await value={related} pending={<Looking />} error={Failed}>
        {(notes) => <NoteList notes={notes} />}
      </Await>
    </>
  );
}
