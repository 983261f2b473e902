import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Issue } from "../../model.ts";

/** Hands the layout's data to its tabs, so that they need not load it again. */
export const issueContext = createContext<Issue | undefined>(undefined);

export function useIssue(): Issue {
  const issue = useContext(issueContext);
  if (!issue) throw new Error("A tab must be inside IssueLayout.");
  return issue;
}
