import { Head, Link } from "@wayside/preact";
import type { VNode } from "preact";
import type { Issue } from "../../model.ts";
import { PageTitle } from "../../shell/page-title.tsx";
import { View } from "../../shell/view.tsx";

export function IssueLayout({ data: issue }: { data: Issue }): VNode {
  return (
    <>
      <PageTitle>{issue.title}</PageTitle>
      <Head>
        <meta name="description" content={issue.description} />
      </Head>
      <div class="row muted">
        <span class={`badge ${issue.status}`}>{issue.status}</span>
        {`No. ${issue.number}, opened by ${issue.author}`}
      </div>
      {/* These links are relative to the path routed so far, wherever this feature is mounted. */}
      <nav class="tabs" aria-label="Issue">
        <Link href=".">Overview</Link>
        <Link href="activity">Activity</Link>
        <Link href="edit">Edit</Link>
      </nav>
      {/* The key gives each issue a form of its own, since a page stays mounted when only its params change. */}
      <View key={`${issue.project}/${issue.number}`} />
    </>
  );
}
