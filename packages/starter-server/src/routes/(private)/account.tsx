import { Head, useAction, usePageData } from "@wayside/preact";
import type { VNode } from "preact";
import { Failure } from "../_field";
import { load as loadUser } from "../_layout.data";
import { action } from "./account.data";

export default function Account(): VNode {
  const { submit, error, pending } = useAction(action);
  const user = usePageData(loadUser);
  return (
    <form method="post" onSubmit={submit}>
      <Head>
        <title>Account</title>
      </Head>
      <h1>Account</h1>
      <p>You are signed in as {user?.name}.</p>
      <Failure error={error} />
      <button type="submit" aria-busy={pending}>
        Sign out
      </button>
    </form>
  );
}
