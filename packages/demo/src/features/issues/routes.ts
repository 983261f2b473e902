import { PatternRoute, page } from "@wayside/preact";
import type { Issue } from "../../model.ts";
import { signedIn } from "../account/access.ts";
import { projectRoute } from "../projects/paths.ts";
import { ActivityTab } from "./activity-tab.tsx";
import { IssueLayout } from "./issue-layout.tsx";
import { IssueList } from "./issue-list.tsx";
import { loadIssue } from "./load-issue.ts";
import { OverviewTab } from "./overview-tab.tsx";
import { issueRoute } from "./paths.ts";

const tabRoutes = [
  [new PatternRoute("/"), OverviewTab],
  [new PatternRoute("/activity"), ActivityTab],
  page(new PatternRoute("/edit"), { guard: signedIn, lazy: () => import("./edit-tab.tsx") }),
];

export const issueRoutes = [
  page(new PatternRoute("/"), {
    // It reads no query key, so filtering the list does not fetch it again.
    load: ({ context, paramsOf, signal }) => context.api.issues(paramsOf(projectRoute).project, signal),
    component: IssueList,
    // Back shows the list at once, and then brings it up to date.
    keep: 300_000,
  }),
  page(issueRoute, {
    load: loadIssue,
    meta: { crumb: ({ number }: Issue) => `No. ${number}` },
    component: IssueLayout,
    children: tabRoutes,
  }),
];
