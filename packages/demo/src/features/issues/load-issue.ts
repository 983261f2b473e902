import type { PageArgs, ParamsOf } from "@wayside/preact";
import type { Issue } from "../../model.ts";
import { projectRoute } from "../projects/paths.ts";
import type { issueRoute } from "./paths.ts";

/** The tabs take this loader's data with `usePageData`, so that they need not load it again. */
export function loadIssue({
  context,
  params,
  paramsOf,
  signal,
}: PageArgs<ParamsOf<typeof issueRoute>>): Promise<Issue> {
  return context.api.issue({ project: paramsOf(projectRoute).project, number: params.number }, signal);
}
