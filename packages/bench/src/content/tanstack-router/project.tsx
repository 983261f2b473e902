import { getRouteApi, Outlet } from "@tanstack/react-router";
import type { VNode } from "preact";

const route = getRouteApi("/teams/$team/projects/$project");

export default function Project(): VNode {
  return (
    <section>
      <h2>{route.useLoaderData()}</h2>

      <Outlet />
    </section>
  );
}
