import { href } from "virtual:wayside/routes";
import { Head, redirect, useAction } from "@wayside/preact";
import type { VNode } from "preact";
import { addNote } from "../../notes";
import "./new.css";

export default function NewNote(): VNode {
  const save = useAction(async (form: FormData) => {
    const { id } = await addNote(`${form.get("title")}`, `${form.get("text")}`);
    throw redirect(href("/notes/:id", { id }));
  });

  return (
    <form method="post" class="new-note" onSubmit={save.submit}>
      <Head>
        <title>New note</title>
      </Head>
      <h1>New note</h1>
      <label>
        Title <input name="title" required />
      </label>
      <label>
        Text <textarea name="text" rows={4} />
      </label>
      {save.error instanceof Error && <p role="alert">{save.error.message}</p>}
      <button type="submit" aria-busy={save.pending}>
        Save
      </button>
    </form>
  );
}
