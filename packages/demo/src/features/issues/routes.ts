import { PatternRoute, page } from "@wayside/preact";
import { signedIn } from "../account/access.ts";
import { projectRoute } from "../projects/paths.ts";
import { ActivityTab } from "./activity-tab.tsx";
import { IssueLayout } from "./issue-layout.tsx";
import { IssueList } from "./issue-list.tsx";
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
  }),
  page(issueRoute, {
    load: ({ context, params, paramsOf, signal }) =>
      context.api.issue({ project: paramsOf(projectRoute).project, number: params.number }, signal),
    component: IssueLayout,
    children: tabRoutes,
  }),
];
