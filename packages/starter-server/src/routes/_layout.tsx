import { href, type RouteProps } from "virtual:wayside/routes";
import { Link, RouterView } from "@wayside/preact";
import type { VNode } from "preact";

export default function Layout({ data: user }: RouteProps<"/_layout">): VNode {
  return (
    <>
      <nav>
        <Link href={href("/")}>Notes</Link>
        <Link href={href("/notes/new")}>New note</Link>
        {user ? (
          <Link href={href("/account")}>{user.name}</Link>
        ) : (
          <Link href={href("/sign-in")}>Sign in</Link>
        )}
      </nav>
      <main>
        <RouterView />
      </main>
    </>
  );
}
