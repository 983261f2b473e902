import { Link, useMatches } from "@wayside/preact";
import type { VNode } from "preact";

/** A link to each page on screen that has a `crumb`. It stands above the views, and knows none of them. */
export function Breadcrumbs(): VNode | null {
  const crumbs = useMatches().flatMap(({ path, data, meta }) =>
    meta?.crumb ? { path, text: meta.crumb(data) } : [],
  );
  if (!crumbs.length) return null;
  return (
    <nav class="breadcrumbs" aria-label="Breadcrumbs">
      <Link href="/">Projects</Link>
      {crumbs.map(({ path, text }) => (
        <Link key={path} href={path}>
          {text}
        </Link>
      ))}
    </nav>
  );
}
