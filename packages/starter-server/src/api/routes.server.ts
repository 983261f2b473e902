import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { createMiddleware } from "hono/factory";
import { HTTPException } from "hono/http-exception";
import * as v from "valibot";
import { closeSession, findUser, openSession, type User } from "./accounts.server";
import { addNote, findNote, findRelated, listNotes } from "./notes.server";

const COOKIE = "session";

const credentials = v.object({ name: v.string(), password: v.string() });
const draft = v.object({
  title: v.pipe(
    v.string(),
    v.trim(),
    v.nonEmpty("Give the note a title."),
    v.maxLength(60, "Keep the title to 60 characters."),
    v.check(
      (title) => listNotes().every((note) => note.title !== title),
      "There is a note with that title already.",
    ),
  ),
  text: v.pipe(v.string(), v.trim(), v.minLength(10, "Write at least 10 characters.")),
});

/** Anyone can call the API without passing a page's guard, so it makes its own check. */
const signedIn = createMiddleware<{ Variables: { user: User } }>((c, next) => {
  const user = findUser(getCookie(c, COOKIE));
  if (!user) throw new HTTPException(401);
  c.set("user", user);
  return next();
});

export const api = new Hono()
  .use(bodyLimit({ maxSize: 100_000 }))
  .get("/session", (c) => c.json(findUser(getCookie(c, COOKIE)), 200, { "cache-control": "no-store" }))
  .post("/session", sValidator("json", credentials), async (c) => {
    const { name, password } = c.req.valid("json");
    const token = await openSession(name, password);
    if (!token) return c.json({ password: "The name or the password is wrong." }, 422);
    // Behind a proxy the request's own URL says http, so go by what the browser says of its page.
    const secure = !c.req.header("origin")?.startsWith("http:");
    setCookie(c, COOKIE, token, { httpOnly: true, sameSite: "Lax", secure });
    return c.json(null, 201);
  })
  .delete("/session", (c) => {
    closeSession(deleteCookie(c, COOKIE));
    return c.json(null);
  })
  .get("/notes", (c) => c.json(listNotes()))
  .get("/notes/:id", (c) => {
    const note = findNote(Number(c.req.param("id")));
    return note ? c.json(note, 200) : c.json(null, 404);
  })
  .get("/notes/:id/related", async (c) => c.json(await findRelated(Number(c.req.param("id")))))
  .post(
    "/notes",
    signedIn,
    sValidator("json", draft, (result, c) => {
      if (result.success) return;
      const problems = result.error.map((issue) => [v.getDotPath(issue as v.GenericIssue), issue.message]);
      return c.json(Object.fromEntries(problems) as Record<string, string>, 422);
    }),
    (c) => c.json(addNote({ ...c.req.valid("json"), author: c.var.user.name }), 201),
  );

/** The routes, from which both clients take their types. */
export type Api = typeof api;
