import { Link, useAction, useLocation, useMatch } from "@wayside/preact";
import type { VNode } from "preact";
import { browserApi } from "../../api.ts";
import { access } from "./access.ts";
import { signInRoute, signInUrl } from "./paths.ts";

function SignInLink(): VNode | null {
  const { url } = useLocation();
  return useMatch(signInRoute) ? null : <Link href={signInUrl(url)}>Sign in</Link>;
}

function SignOutForm({ name }: { name: string }): VNode {
  const signOut = useAction(async () => {
    await browserApi.signOut();
    // The guards of the page on screen run again, and take the user off it if need be.
    access.set(null);
  });

  return (
    <form method="post" class="row" onSubmit={signOut.submit}>
      <span class="muted">{name}</span>
      <button type="submit" aria-busy={signOut.pending}>
        Sign out
      </button>
      {!!signOut.error && (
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
