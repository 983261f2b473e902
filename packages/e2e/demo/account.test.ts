import { expect, test } from "vitest";
import { serveDemo } from "../src/demo/serve-demo.ts";
import { expectPage, signInAs } from "../src/demo/steps.ts";
import { inEachBrowser } from "../src/index.ts";

const demo = serveDemo("history");
const inSubdirectory = serveDemo("subdirectory");

test("the API enforces access by itself", async () => {
  const send = (method: string, path: string, body?: object, cookie = "") =>
    fetch(demo.url(`/api${path}`), {
      method,
      headers: { cookie, "content-type": "application/json" },
      body: body && JSON.stringify(body),
    });
  const cookieOf = async (account: string) =>
    (await send("POST", "/session", { account })).headers.getSetCookie()[0].split(";")[0];
  const members = async (cookie?: string) => (await send("GET", "/admin/members", undefined, cookie)).status;
  const [member, admin] = [await cookieOf("member"), await cookieOf("admin")];

  expect([await members(), await members(member), await members(admin)]).toEqual([401, 403, 200]);
  expect((await send("PUT", "/projects/atlas/issues/1", {})).status).toBe(401);
  expect((await send("PUT", "/projects/atlas/issues/1", { title: "" }, member)).status).toBe(400);
  await send("DELETE", "/session", undefined, admin);
  expect(await members(admin)).toBe(401);
});

inEachBrowser((page) => {
  const adminRequests = () => demo.requests.filter((path) => /^\/(api|assets)\/admin/.test(path));

  test("a guarded page sends a visitor to sign in, then takes them back, until they sign out", async () => {
    await page.goto(demo.at("/admin/usage"));
    await expectPage(page, "Sign in");
    expect(await page.address()).toBe("/sign-in?next=%2Fadmin%2Fusage");
    expect(adminRequests()).toEqual([]);

    await signInAs(page, "admin");
    await expectPage(page, "Admin", "Usage");
    expect(await page.text("header nav .active")).toBe("Admin");

    await page.click("header button");
    await expectPage(page, "Sign in");
    expect(await page.text("header nav")).not.toContain("Admin");
  });

  test("a member is denied the admin area, and none of it is fetched", async () => {
    await page.goto(demo.at("/admin"));
    await signInAs(page, "member");
    await expectPage(page, "No access");
    expect(adminRequests()).toEqual([]);
  });

  test("a next on another origin is ignored", async () => {
    await page.goto(demo.at(`/sign-in?next=${encodeURIComponent(inSubdirectory.at("/handbook"))}`));
    await signInAs(page, "member");
    await expectPage(page, "Projects");
    expect(await page.evaluate(() => location.href)).toBe(demo.at("/"));
  });

  test("under a base, signing in returns to the page and query that the user left", async () => {
    await page.goto(inSubdirectory.at("/projects/atlas?q=tiles"));
    await page.click("header [href*=sign-in]");
    await signInAs(page, "member");
    await expectPage(page, "Issues");
    expect(await page.address()).toBe("/app/projects/atlas?q=tiles");
  });
});
