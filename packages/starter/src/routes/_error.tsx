import type { ErrorProps } from "@wayside/preact";
import type { VNode } from "preact";

export default function Failed({ error, retry }: ErrorProps): VNode {
  return (
    <>
      <h1>Something went wrong</h1>
      <p>{String(error)}</p>
      <button type="button" onClick={retry}>
        Try again
      </button>
    </>
  );
}
