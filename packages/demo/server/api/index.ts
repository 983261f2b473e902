import { Hono } from "hono";
import { projects } from "./projects.ts";
import { users } from "./seed.ts";
import { only, sessions } from "./sessions.ts";
import { type ApiEnv, createStore } from "./store.ts";

const api = new Hono<ApiEnv>()
  .basePath("/api")
  .route("/projects", projects)
  .route("/session", sessions)
  .use("/admin/*", only("admin"))
  .get("/admin/members", (c) => c.json(users))
  .get("/admin/usage", (c) => c.json({ issues: c.env.issues.length, sessions: c.env.sessions.size }));

/** The API's routes, from which the app's client takes its types. */
export type ApiRoutes = typeof api;

export type ApiHandler = (request: Request) => Promise<Response>;

/** The JSON API under `/api`, with data of its own. */
export function createApiHandler(): ApiHandler {
  const store = createStore();
  return async (request) => api.fetch(request, store);
}
