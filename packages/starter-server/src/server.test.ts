import { expect, test } from "vitest";
import app from "./server";

/** Posts a form, as a browser with no script would. */
async function post(path: string, fields: Record<string, string>, cookie = ""): Promise<Response> {
  const headers = { cookie, origin: "http://localhost" };
  return app.request(path, { method: "POST", headers, body: new URLSearchParams(fields) });
}

async function signIn(): Promise<string> {
  const { headers } = await post("/sign-in", { name: "demo", password: "demo" });
  return headers.getSetCookie()[0].split(";")[0];
}

test("the list is rendered on the server, and a missing note is not found", async () => {
  expect(await (await app.request("/")).text()).toContain("Add a page</a>");
  expect((await app.request("/notes/99")).status).toBe(404);
});

test("a visitor cannot add a note, by the form or by the API", async () => {
  const { headers } = await post("/notes/new", { title: "Mine", text: "This is long enough." });
  expect(headers.get("location")).toBe("/sign-in?next=%2Fnotes%2Fnew");
  expect((await app.request("/api/notes", { method: "POST" })).status).toBe(401);
});

test("a user's note is checked, and then saved", async () => {
  const cookie = await signIn();
  const refused = await post("/notes/new", { title: "Mine", text: "Short" }, cookie);
  expect([refused.status, refused.headers.get("cache-control")]).toEqual([422, "no-store"]);
  expect(await refused.text()).toContain("Write at least 10 characters.</p>");

  const saved = await post("/notes/new", { title: "Mine", text: "This is long enough." }, cookie);
  expect([saved.status, saved.headers.get("location")]).toEqual([303, "/notes/4"]);
});
