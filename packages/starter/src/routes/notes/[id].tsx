import type { RouteProps } from "virtual:wayside/routes";
import { Head } from "@wayside/preact";
import type { VNode } from "preact";

export default function Note({ data }: RouteProps<"/notes/:id">): VNode {
  return (
    <>
      <Head>
        <title>{data.title}</title>
      </Head>
      <h1>{data.title}</h1>
      <p>{data.text}</p>
    </>
  );
}
