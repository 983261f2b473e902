import { type ErrorProps, Link } from "@wayside/preact";
import type { VNode } from "preact";
import { PageTitle } from "./page-title.tsx";

export function Loading(): VNode {
  return <p class="muted">Loading…</p>;
}

export function NotFound(): VNode {
  return (
    // It may be shown inside the German handbook.
    <section class="card narrow" lang="en">
      <PageTitle>Page not found</PageTitle>
      <p>There is nothing at this address.</p>
      <Link href="/">See all projects</Link>
    </section>
  );
}

export function Denied(): VNode {
  return (
    <section class="card narrow">
      <PageTitle>No access</PageTitle>
      <p>Your account cannot open this page.</p>
      <Link href="/">See all projects</Link>
    </section>
  );
}

export function Failed({ retry }: ErrorProps): VNode {
  return (
    <section class="card narrow">
      <PageTitle>This page did not load</PageTitle>
      <p>Check your connection, then try again.</p>
      <button type="button" class="primary" onClick={retry}>
        Try again
      </button>
    </section>
  );
}
