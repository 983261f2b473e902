import { Head } from "@wayside/preact";
import type { VNode } from "preact";

/** The page's heading, which also names its tab and its history entry. */
export function PageTitle({ children: title }: { children: string }): VNode {
  return (
    <>
      <Head>
        <title>{title}</title>
      </Head>
      <h1>{title}</h1>
    </>
  );
}
