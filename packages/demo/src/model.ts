// What the API and the app both know about the data.
import * as v from "valibot";

export const statuses = ["open", "started", "done"] as const;
export const priorities = ["urgent", "high", "normal", "low"] as const;

export interface User {
  id: string;
  name: string;
  group: "member" | "admin";
}

export interface Project {
  id: string;
  name: string;
  summary: string;
}

export interface ProjectOverview extends Project {
  unfinished: number;
}

export interface Usage {
  issues: number;
  sessions: number;
}

export interface Activity {
  id: number;
  author: string;
  text: string;
}

export interface Issue extends IssueDraft {
  project: string;
  number: number;
  author: string;
  authorId: string;
  activity: Activity[];
}

/** Someone who has opened issues. */
export interface Profile {
  name: string;
  issues: Issue[];
}

/** The part of an issue that can be edited. */
export const issueDraft = v.object({
  title: v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(120)),
  description: v.pipe(v.string(), v.maxLength(5000)),
  status: v.picklist(statuses),
  priority: v.picklist(priorities),
});
export type IssueDraft = v.InferOutput<typeof issueDraft>;
