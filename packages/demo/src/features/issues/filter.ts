import * as v from "valibot";
import { type Issue, priorities, statuses } from "../../model.ts";

export const sortOrders = ["newest", "priority", "title"] as const;

/** The list's query string. A value that does not fit falls back to its default. */
export const filterSchema = v.object({
  q: v.optional(v.string(), ""),
  status: v.optional(v.array(v.picklist(statuses)), []),
  sort: v.optional(v.picklist(sortOrders), "newest"),
});

export type Filter = v.InferOutput<typeof filterSchema>;

const comparisons: Record<Filter["sort"], (a: Issue, b: Issue) => number> = {
  newest: (a, b) => b.number - a.number,
  priority: (a, b) => priorities.indexOf(a.priority) - priorities.indexOf(b.priority),
  title: (a, b) => a.title.localeCompare(b.title, "en"),
};

export function applyFilter(issues: Issue[], { q, status, sort }: Filter): Issue[] {
  return issues
    .filter((issue) => issue.title.toLowerCase().includes(q.toLowerCase()))
    .filter((issue) => status.length === 0 || status.includes(issue.status))
    .sort(comparisons[sort]);
}
