import { Link, useMatch } from "@wayside/preact";
import type { VNode } from "preact";
import { access } from "../features/account/access.ts";
import { AccountMenu } from "../features/account/account-menu.tsx";
import { adminRoute } from "../features/admin/paths.ts";
import { handbookRoute } from "../features/handbook/paths.ts";

export function Masthead(): VNode {
  // In the handbook, the link keeps its language, and so is active in both.
  const inHandbook = useMatch(handbookRoute)?.params;
  return (
    <header class="masthead" lang="en">
      <span class="brand">
        <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" width={26} height={26} />
        Trailhead
      </span>
      <nav aria-label="Main">
        <Link href="/" activeClass="active">
          Projects
        </Link>
        <Link href={handbookRoute.format(inHandbook)} activeClass="active">
          Handbook
        </Link>
        <access.Access roles="admin">
          <Link href={adminRoute.format()} activeClass="active">
            Admin
          </Link>
        </access.Access>
      </nav>
      <AccountMenu />
    </header>
  );
}
