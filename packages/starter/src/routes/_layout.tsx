import { href } from "virtual:wayside/routes";
import { Link, RouterView } from "@wayside/preact";
import type { VNode } from "preact";

export default function Layout(): VNode {
  return (
    <>
      <nav>
        <Link href={href("/")}>Notes</Link>
        <Link href={href("/notes/new")}>New note</Link>
      </nav>
      <main>
        <RouterView />
      </main>
    </>
  );
}
