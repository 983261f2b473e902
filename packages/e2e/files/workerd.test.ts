import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Miniflare } from "miniflare";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root, run } from "../src/checkout.ts";
import { serveSite } from "../src/index.ts";

const starter = join(root, "packages/starter-server");
const built = join(starter, "dist/server");

beforeAll(() => run(starter, "npm", "run", "build"));

function serveInWorkerd() {
  let miniflare: Miniflare;
  let origin: URL;
  beforeAll(async () => {
    const chunks = readdirSync(join(built, "assets")).map((name) => `assets/${name}`);
    miniflare = new Miniflare({
      modules: ["server.js", ...chunks].map((name) => ({ type: "ESModule", path: join(built, name) })),
      modulesRoot: built,
      // As in the manual's wrangler.json.
      assets: { directory: join(starter, "dist/client"), routerConfig: { has_user_worker: true } },
      compatibilityDate: "2026-04-01",
      compatibilityFlags: ["enable_request_signal"],
      host: "127.0.0.1",
      cf: false,
    });
    origin = await miniflare.ready;
  });
  afterAll(() => miniflare.dispose());
  return { url: (path: string) => new URL(path, origin).href };
}

const runtimes = {
  Node: () =>
    serveSite(async () => (await import(pathToFileURL(join(built, "server.js")).href)).default.fetch),
  workerd: serveInWorkerd,
};

describe.for(Object.entries(runtimes))("the starter's one built server, on %s,", ([, serve]) => {
  const site = serve();
  // Miniflare would hold a stream back to compress it.
  const get = (path: string, cookie = "") =>
    fetch(site.url(path), { redirect: "manual", headers: { cookie, "accept-encoding": "identity" } });
  const post = (path: string, fields: Record<string, string>, headers = {}) =>
    fetch(site.url(path), {
      method: "POST",
      redirect: "manual",
      headers: { origin: new URL(site.url("/")).origin, ...headers },
      body: new URLSearchParams(fields),
    });

  test("renders lazy pages, with their statuses", async () => {
    expect(await (await get("/")).text()).toMatch(/rel="modulepreload".*Add a page<\/a>/s);
    expect((await get("/notes/99")).status).toBe(404);
    expect((await get("/account")).headers.get("location")).toBe("/sign-in?next=%2Faccount");
  });

  test("sends a page before its slow part, or whole if it is asked to", async () => {
    const parts: string[] = [];
    for await (const part of (await get("/notes/1")).body.pipeThrough(new TextDecoderStream()))
      parts.push(part);
    const slow = parts.findIndex((part) => part.includes("Take a form"));
    expect(slow).toBeGreaterThan(0);
    expect(parts.slice(0, slow).join("")).toContain("Looking for related notes");
    expect(await (await get("/notes/1?whole")).text()).toContain("Take a form</a>");
  });

  test("takes forms, passes on their cookies, and refuses another site's", async () => {
    const { status, headers } = await post("/sign-in", { name: "demo", password: "demo", next: "/account" });
    expect([status, headers.get("location")]).toEqual([303, "/account"]);
    expect(headers.get("cache-control")).toMatch(/private|no-store/);
    expect(headers.getSetCookie()[0]).not.toContain("Secure");
    const proxied = { origin: "https://notes.example", "sec-fetch-site": "same-origin" };
    const overTls = await post(
      "/sign-in",
      { name: "demo", password: "demo", next: "//other.example" },
      proxied,
    );
    expect(overTls.headers.getSetCookie()[0]).toContain("Secure");
    expect(overTls.headers.get("location")).toBe("/");
    const cookie = headers.getSetCookie()[0].split(";")[0];

    const note = { title: "Mine", text: "This is long enough." };
    expect((await post("/notes/new", note, { cookie, origin: "https://other.example" })).status).toBe(403);
    expect((await post("/notes/new", { ...note, title: "" }, { cookie })).status).toBe(422);
    expect((await post("/notes/new", note, { cookie })).headers.get("location")).toBe("/notes/4");
    await post("/account", {}, { cookie });
    expect((await get("/account", cookie)).status).toBe(302);
  });
});
