import { Head, useAction } from "@wayside/preact";
import type { VNode } from "preact";
import { Failure, Field } from "../../_field";
import { action } from "./new.data";

export default function NewNote(): VNode {
  const { submit, error, pending } = useAction(action);
  return (
    <form method="post" onSubmit={submit}>
      <Head>
        <title>New note</title>
      </Head>
      <h1>New note</h1>
      <Field label="Title" name="title" error={error} />
      <Field label="Text" name="text" type="textarea" error={error} />
      <Failure error={error} />
      <button type="submit" aria-busy={pending}>
        Save
      </button>
    </form>
  );
}
