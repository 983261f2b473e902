import { Head } from "@wayside/preact";
import type { VNode } from "preact";

export default function NotFound(): VNode {
  return (
    <>
      <Head>
        <title>Not found</title>
      </Head>
      <h1>Not found</h1>
      <p>There is no page at this address.</p>
    </>
  );
}
