import { Link, useSearch } from "@wayside/preact";
import type { VNode } from "preact";
import type { Issue } from "../../model.ts";
import { PageTitle } from "../../shell/page-title.tsx";
import { applyFilter, filterSchema } from "./filter.ts";
import { FilterBar } from "./filter-bar.tsx";
import { fullIssueRoute } from "./paths.ts";
import { PreviewLink } from "./preview.tsx";

export function IssueList({ data: issues }: { data: Issue[] }): VNode {
  const [filter] = useSearch(filterSchema);
  const shown = applyFilter(issues, filter);

  return (
    <>
      <PageTitle>Issues</PageTitle>
      <FilterBar />
      <table>
        <caption aria-live="polite">{`${shown.length} of ${issues.length} issues`}</caption>
        <thead>
          <tr>
            <th>No.</th>
            <th>Title</th>
            <th>Status</th>
            <th>Priority</th>
            <th>Preview</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ project, number, title, status, priority }) => (
            <tr key={number}>
              <td class="muted">{number}</td>
              <td>
                <Link href={fullIssueRoute.format({ project, number })}>{title}</Link>
              </td>
              <td>
                <span class={`badge ${status}`}>{status}</span>
              </td>
              <td class={priority === "urgent" ? "problem" : "muted"}>{priority}</td>
              <td>
                <PreviewLink
                  href={fullIssueRoute.format({ project, number })}
                  label={`Preview No. ${number}`}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
