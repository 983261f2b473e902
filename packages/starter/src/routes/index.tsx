import { href, type RouteProps } from "virtual:wayside/routes";
import { Link } from "@wayside/preact";
import type { VNode } from "preact";

export default function Notes({ data }: RouteProps<"/">): VNode {
  return (
    <>
      <h1>Notes</h1>
      <ul>
        {data.map(({ id, title }) => (
          <li key={id}>
            <Link href={href("/notes/:id", { id })}>{title}</Link>
          </li>
        ))}
      </ul>
    </>
  );
}
