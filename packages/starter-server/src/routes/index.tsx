import type { RouteProps } from "virtual:wayside/routes";
import type { VNode } from "preact";
import { NoteList } from "./_note-list";

export default function Notes({ data }: RouteProps<"/">): VNode {
  return (
    <>
      <h1>Notes</h1>
      <NoteList notes={data} />
    </>
  );
}
