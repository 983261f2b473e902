import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { projects } from "./projects.ts";
import { users } from "./seed.ts";
import { only, sessions } from "./sessions.ts";
import { type ApiEnv, createStore } from "./store.ts";

const api = new Hono<ApiEnv>()
  .basePath("/api")
  .route("/projects", projects)
  .get("/people/:id", (c) => {
    const issues = c.env.issues.filter(({ authorId }) => authorId === c.req.param("id"));
    if (!issues[0]) throw new HTTPException(404);
    return c.json({ name: issues[0].author, issues });
  })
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
