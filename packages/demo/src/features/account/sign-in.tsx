import { useAction, useRouter, useSearchParam } from "@wayside/preact";
import type { VNode } from "preact";
import { browserApi } from "../../api.ts";
import { PageTitle } from "../../shell/page-title.tsx";
import { access } from "./access.ts";

const accounts = [
  { id: "member", label: "A member, who can edit issues" },
  { id: "admin", label: "An admin, who can also manage members" },
];

export default function SignIn(): VNode {
  const router = useRouter();
  const [next] = useSearchParam("next");

  const signIn = useAction(async (form: FormData) => {
    access.set(await browserApi.signIn(`${form.get("account")}`));
    // Anyone can write a link with a `next`, so follow it only if it stays in the app.
    router.replace(router.isInternal(next) ? next : "/");
  });

  return (
    <form method="post" class="card narrow stack" onSubmit={signIn.submit}>
      <PageTitle>Sign in</PageTitle>
      <fieldset>
        <legend>Choose a demo account</legend>
        {accounts.map(({ id, label }) => (
          <label key={id} class="choice">
            <input type="radio" name="account" value={id} defaultChecked={id === "member"} />
            {label}
          </label>
        ))}
      </fieldset>
      {!!signIn.error && (
        <p class="problem" role="alert">
          Signing in failed. Try again.
        </p>
      )}
      <button type="submit" class="primary" aria-busy={signIn.pending}>
        Sign in
      </button>
    </form>
  );
}
