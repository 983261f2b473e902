import { getRouteApi } from "@tanstack/react-router";
import type { VNode } from "preact";

const route = getRouteApi("/teams/$team/projects/$project/issues/$issue");

export default function Issue(): VNode {
  return <h3>{route.useLoaderData()}</h3>;
}
