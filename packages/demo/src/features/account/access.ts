import type { PageArgs } from "@wayside/preact";
import { createAccess } from "@wayside/preact/access";
import { browserApi } from "../../api.ts";
import type { User } from "../../model.ts";
import { signInUrl } from "./paths.ts";

/** Who is signed in. On the server, each request has its own answer, fetched through its `context`. */
export const access = createAccess<User, User["group"]>({
  fetch: ({ context }) => (context?.api ?? browserApi).currentUser(),
});

/** Sends a visitor to sign in, and back here afterwards. */
export const signedIn = access.guard(["member", "admin"], ({ url }) => signInUrl(url));

const inAdminGroup = access.guard("admin");

/** A member is denied outright, since signing in again would not help. */
export async function isAdmin(args: PageArgs): Promise<boolean | string> {
  const verdict = await signedIn(args);
  return verdict === true ? inAdminGroup(args) : verdict;
}
