import { Link, useLocation, useMatch } from "@wayside/preact";
import type { VNode } from "preact";
import { browserApi } from "../../api.ts";
import { useSubmit } from "../../use-submit.ts";
import { access } from "./access.ts";
import { signInRoute, signInUrl } from "./paths.ts";

function SignInLink(): VNode | null {
  const { url } = useLocation();
  return useMatch(signInRoute) ? null : <Link href={signInUrl(url)}>Sign in</Link>;
}

function SignOutForm({ name }: { name: string }): VNode {
  const { status, submit } = useSubmit(async () => {
    await browserApi.signOut();
    // The guards of the page on screen run again, and take the user off it if need be.
    access.set(null);
  });

  return (
    <form class="row" onSubmit={submit}>
      <span class="muted">{name}</span>
      <button type="submit" aria-busy={status === "busy"}>
        Sign out
      </button>
      {status === "failed" && (
        <span class="problem" role="alert">
          You are still signed in.
        </span>
      )}
    </form>
  );
}

export function AccountMenu(): VNode | null {
  const user = access.model.value;
  if (user === undefined) return null;
  return user ? <SignOutForm name={user.name} /> : <SignInLink />;
}
