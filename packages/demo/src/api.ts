import { notFound } from "@wayside/preact";
import { type ClientRequestOptions, hc } from "hono/client";
import type { ApiRoutes } from "../server/api/index.ts";
import type { Issue, IssueDraft, Profile, Project, ProjectOverview, Usage, User } from "./model.ts";

/** Which issue. */
export interface IssueId {
  project: string;
  number: number;
}

/** The JSON API. Loaders pass their `signal`, so that leaving a page cancels its requests. */
export interface Api {
  projects(signal: AbortSignal): Promise<ProjectOverview[]>;
  project(project: string, signal: AbortSignal): Promise<Project>;
  issues(project: string, signal: AbortSignal): Promise<Issue[]>;
  issue(id: IssueId, signal: AbortSignal): Promise<Issue>;
  saveIssue(id: IssueId, draft: IssueDraft): Promise<Issue>;
  profile(id: string, signal: AbortSignal): Promise<Profile>;
  members(signal: AbortSignal): Promise<User[]>;
  usage(signal: AbortSignal): Promise<Usage>;
  currentUser(): Promise<User | null>;
  signIn(account: string): Promise<User>;
  signOut(): Promise<null>;
}

type Answer<Body> = { ok: true; status: number; json(): Promise<Body> } | { ok: false; status: number };

async function read<Body>(request: Promise<Answer<Body>>): Promise<Body> {
  const response = await request;
  if (response.status === 404) throw notFound();
  if (!response.ok) throw new Error(`The API answered with status ${response.status}.`);
  return response.json();
}

/** A client for the API at `origin`. The browser makes one; the server makes one for each request. */
export function createApi(origin: string, options?: ClientRequestOptions): Api {
  const { projects, people, session, admin } = hc<ApiRoutes>(origin, options).api;
  const oneProject = projects[":project"];
  const oneIssue = oneProject.issues[":number"];
  // Wayside decodes parameters, and Hono's client does not encode them.
  const inProject = (project: string): { project: string } => ({ project: encodeURIComponent(project) });
  const atIssue = ({ project, number }: IssueId): { project: string; number: string } => ({
    ...inProject(project),
    number: String(number),
  });

  return {
    projects: (signal) => read(projects.$get({}, { init: { signal } })),
    project: (id, signal) => read(oneProject.$get({ param: inProject(id) }, { init: { signal } })),
    issues: (id, signal) => read(oneProject.issues.$get({ param: inProject(id) }, { init: { signal } })),
    issue: (id, signal) => read(oneIssue.$get({ param: atIssue(id) }, { init: { signal } })),
    saveIssue: (id, json) => read(oneIssue.$put({ param: atIssue(id), json })),
    profile: (id, signal) =>
      read(people[":id"].$get({ param: { id: encodeURIComponent(id) } }, { init: { signal } })),
    members: (signal) => read(admin.members.$get({}, { init: { signal } })),
    usage: (signal) => read(admin.usage.$get({}, { init: { signal } })),
    currentUser: () => read(session.$get()),
    signIn: (account) => read(session.$post({ json: { account } })),
    signOut: () => read(session.$delete()),
  };
}

/** The client for code that only runs in a browser, such as event handlers. */
export const browserApi = createApi("/");
