import type { ComponentChildren, VNode } from "preact";
import { exec } from "./exec.js";
import { useRouter } from "./use-router.js";

/** What the function inside a Match is given. */
export interface MatchArgs {
  /** Whether the URL matches the Match's `path`. */
  matches: boolean;
  url: string;
  /** The `path` of the route that is showing. */
  path: string;
}

/** The props of Match. */
export interface MatchProps {
  path?: string;
  children: (args: MatchArgs) => ComponentChildren;
}

/** Renders what its function gives, again for each new URL. */
export function Match({ path: pattern, children }: MatchProps): VNode {
  const [{ url, path }] = useRouter();
  return children({ url, path: path as string, matches: !!url && !!exec(url, pattern) }) as VNode;
}
