import { type RouteTable, routeValue } from "@wayside/preact";
import type { VNode } from "preact";
import { adminRoute } from "../features/admin/paths.ts";
import { handbookRoute } from "../features/handbook/paths.ts";
import { fullIssueRoute } from "../features/issues/paths.ts";
import { projectRoute } from "../features/projects/paths.ts";
import { showsPaths } from "./view.tsx";

// A table's values need not be components.
const tips: RouteTable<string> = [
  [fullIssueRoute, "Edit the issue, then try to leave without saving."],
  [projectRoute, "Filter the list, then reload: the filter is in the address."],
  [handbookRoute, "Scroll down, open another page and come back."],
  [adminRoute, "Sign out, and this page's guard runs again."],
];

export function Footer(): VNode {
  const tip = routeValue(tips) ?? "Point at a link, and its page starts to load.";

  return (
    <footer lang="en">
      <p>Tip: {tip}</p>
      <label class="choice">
        <input
          type="checkbox"
          checked={showsPaths.value}
          onChange={(event) => {
            showsPaths.value = event.currentTarget.checked;
          }}
        />
        Show routed paths
      </label>
    </footer>
  );
}
