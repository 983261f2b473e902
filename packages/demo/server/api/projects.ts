import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { type Issue, issueDraft, type Project } from "../../src/model.ts";
import { projects as allProjects } from "./seed.ts";
import { only } from "./sessions.ts";
import type { ApiEnv, Store } from "./store.ts";

function found<T>(value: T | undefined): T {
  if (value === undefined) throw new HTTPException(404);
  return value;
}

function findProject(id: string): Project {
  return found(allProjects.find((project) => project.id === id));
}

function issuesOf(store: Store, project: string): Issue[] {
  const { id } = findProject(project);
  return store.issues.filter((issue) => issue.project === id);
}

function findIssue(store: Store, params: { project: string; number: string }): Issue {
  return found(issuesOf(store, params.project).find(({ number }) => number === Number(params.number)));
}

export const projects = new Hono<ApiEnv>()
  .get("/", (c) =>
    c.json(
      allProjects.map((project) => ({
        ...project,
        unfinished: issuesOf(c.env, project.id).filter(({ status }) => status !== "done").length,
      })),
    ),
  )
  .get("/:project", (c) => c.json(findProject(c.req.param("project"))))
  .get("/:project/issues", (c) => c.json(issuesOf(c.env, c.req.param("project"))))
  .get("/:project/issues/:number", (c) => c.json(findIssue(c.env, c.req.param())))
  .put("/:project/issues/:number", only("member", "admin"), sValidator("json", issueDraft), (c) => {
    const issue = Object.assign(findIssue(c.env, c.req.param()), c.req.valid("json"));
    issue.activity.push({
      id: issue.activity.length + 1,
      author: c.var.user.name,
      text: "edited this issue",
    });
    return c.json(issue, 200);
  });
