import { Link, type PageProps, type ParamsOf } from "@wayside/preact";
import type { VNode } from "preact";
import type { Project } from "../../model.ts";
import { View } from "../../shell/view.tsx";
import { projectRoute } from "./paths.ts";

export function ProjectLayout({
  params,
  data: project,
}: PageProps<ParamsOf<typeof projectRoute>, Project>): VNode {
  return (
    <>
      <nav class="breadcrumbs" aria-label="Breadcrumbs">
        <Link href="/">Projects</Link>
        <span aria-hidden="true">/</span>
        <Link href={projectRoute.format(params)}>{project.name}</Link>
      </nav>
      <View />
    </>
  );
}
