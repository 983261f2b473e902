import { getRouteApi, Link, Outlet } from "@tanstack/react-router";
import type { VNode } from "preact";

const route = getRouteApi("/teams/$team");

export default function Team(): VNode {
  return (
    <section>
      <h1>{route.useLoaderData()}</h1>
      <Link to="/">Home</Link>
      <Outlet />
    </section>
  );
}
