import { Form, Link, useSearchParam } from "@wayside/preact";
import type { VNode } from "preact";
import type { Profile } from "../../model.ts";
import { PageTitle } from "../../shell/page-title.tsx";
import { fullIssueRoute } from "../issues/paths.ts";

export default function ProfilePage({ data: { name, issues } }: { data: Profile }): VNode {
  const [q] = useSearchParam("q");
  const shown = issues.filter(({ title }) => title.toLowerCase().includes(q?.toLowerCase() ?? ""));

  return (
    <>
      <PageTitle>{name}</PageTitle>
      {/* A real form: rendered on the server, it works before any script has arrived. */}
      <Form class="filters" role="search">
        <label class="field">
          <span>Search their issues</span>
          <input type="search" name="q" defaultValue={q ?? ""} />
        </label>
        <button type="submit">Search</button>
      </Form>
      <section class="card stack">
        <h2>{`${shown.length} of ${issues.length} issues opened`}</h2>
        <ul class="timeline">
          {shown.map((issue) => (
            <li key={`${issue.project}/${issue.number}`}>
              <Link href={fullIssueRoute.format(issue)}>{issue.title}</Link>
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}
