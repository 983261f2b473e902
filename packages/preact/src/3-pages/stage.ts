import type { Match, Outlet, Result } from "@wayside/core/internal";
import { useContext } from "preact/hooks";
import * as small from "../1-small/routing/stage.js";
import type { Outcome } from "./slow/members.js";
import type { RouterViewProps } from "./view-props.js";

/** How outlets and `useMatches` take part in the passes. */
export interface Passes extends small.Passes {
  /** Asked after this pass. Unless they all give `true`, there is another. */
  readonly checks: (() => boolean)[];
  /** Sees what a view is about to show, and gives what it should show. */
  inspect(outlet: Outlet, props: RouterViewProps): Result | undefined;
  /** On a server: how a promise that was given to Await has ended, if the page is to show that. */
  awaited?(promise: PromiseLike<unknown>): Outcome | undefined;
  /** The error that the app may see in place of one that was thrown. */
  disguise(error: unknown): unknown;
}

export interface Stage extends small.Stage {
  passes?: Passes;
  /** During `/client`'s first render, the pages that the server showed for this very URL, as far as known. */
  matches?: Match[];
  /** Ends as the loader of one of those did on the server, or with a negative depth as its action did. */
  dataOf?(match: Match): unknown;
}

export function useStage(): Stage | undefined {
  return useContext(small.stageContext) as Stage | undefined;
}
