import { Link, PatternRoute, page } from "@wayside/preact";
import type { VNode } from "preact";
import { PageTitle } from "../../shell/page-title.tsx";
import { View } from "../../shell/view.tsx";
import { MembersTab } from "./members-tab.tsx";
import { UsageTab } from "./usage-tab.tsx";

const tabRoutes = [
  page(new PatternRoute("/"), {
    load: ({ context, signal }) => context.api.members(signal),
    component: MembersTab,
  }),
  page(new PatternRoute("/usage"), {
    load: ({ context, signal }) => context.api.usage(signal),
    component: UsageTab,
  }),
];

export default function AdminLayout(): VNode {
  return (
    <>
      <PageTitle>Admin</PageTitle>
      <nav class="tabs" aria-label="Admin">
        <Link href=".">Members</Link>
        <Link href="usage">Usage</Link>
      </nav>
      <View routes={tabRoutes} />
    </>
  );
}
