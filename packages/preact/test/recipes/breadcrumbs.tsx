import { Link, useMatches } from "@wayside/preact";

/** For pages with an option such as `meta: { crumb: (team: Team) => team.name }`. */
export function Breadcrumbs() {
  return (
    <nav aria-label="Breadcrumbs">
      {useMatches().map(
        ({ path, data, meta }) =>
          meta?.crumb && (
            <Link key={path} href={path}>
              {meta.crumb(data)}
            </Link>
          ),
      )}
    </nav>
  );
}
