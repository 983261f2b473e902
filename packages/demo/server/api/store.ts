import type { Issue, User } from "../../src/model.ts";
import { seedIssues } from "./seed.ts";

/** Stands in for a database. A restart resets it. */
export interface Store {
  issues: Issue[];
  sessions: Map<string, User>;
}

/** Handlers find the store at `c.env`. */
export interface ApiEnv {
  Bindings: Store;
}

export function createStore(): Store {
  return { issues: seedIssues(), sessions: new Map() };
}
