import { sValidator } from "@hono/standard-validator";
import { Hono, type MiddlewareHandler } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { HTTPException } from "hono/http-exception";
import * as v from "valibot";
import type { User } from "../../src/model.ts";
import { users } from "./seed.ts";
import type { ApiEnv } from "./store.ts";

const cookie = "session";

/** Refuses anyone outside `groups`. The app's guards are a courtesy; this is the protection. */
export function only(...groups: User["group"][]): MiddlewareHandler<ApiEnv & { Variables: { user: User } }> {
  return (c, next) => {
    const user = c.env.sessions.get(getCookie(c, cookie) ?? "");
    if (!user) throw new HTTPException(401);
    if (!groups.includes(user.group)) throw new HTTPException(403);
    c.set("user", user);
    return next();
  };
}

export const sessions = new Hono<ApiEnv>()
  .get("/", (c) => c.json(c.env.sessions.get(getCookie(c, cookie) ?? "") ?? null))
  // The demo's accounts have no passwords. A real app checks credentials here.
  .post("/", sValidator("json", v.object({ account: v.string() })), (c) => {
    const user = users.find(({ id }) => id === c.req.valid("json").account);
    if (!user) throw new HTTPException(401);
    const token = crypto.randomUUID();
    c.env.sessions.set(token, user);
    setCookie(c, cookie, token, { httpOnly: true, sameSite: "Lax" });
    return c.json(user, 200);
  })
  .delete("/", (c) => {
    c.env.sessions.delete(deleteCookie(c, cookie) ?? "");
    return c.json(null);
  });
