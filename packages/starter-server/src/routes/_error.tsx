import { type ErrorProps, Head } from "@wayside/preact";
import type { VNode } from "preact";

export default function Failed({ error, retry }: ErrorProps): VNode {
  return (
    <>
      <Head>
        <title>Something went wrong</title>
      </Head>
      <h1>Something went wrong</h1>
      <p class="quiet">{String(error)}</p>
      <button type="button" onClick={retry}>
        Try again
      </button>
    </>
  );
}
