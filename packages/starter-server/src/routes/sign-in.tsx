import { Head, useAction, useSearchParam } from "@wayside/preact";
import type { VNode } from "preact";
import { Failure, Field } from "./_field";
import { action } from "./sign-in.data";

export default function SignIn(): VNode {
  const { submit, error, pending } = useAction(action);
  const [next] = useSearchParam("next");
  return (
    <form method="post" onSubmit={submit}>
      <Head>
        <title>Sign in</title>
      </Head>
      <h1>Sign in</h1>
      <p class="quiet">To try it out, use “demo” for both.</p>
      <input type="hidden" name="next" value={next ?? ""} />
      <Field label="Name" name="name" autocomplete="username" error={error} />
      <Field label="Password" name="password" type="password" autocomplete="current-password" error={error} />
      <Failure error={error} />
      <button type="submit" aria-busy={pending}>
        Sign in
      </button>
    </form>
  );
}
