import { expect, test } from "vitest";
import { serveDemo, withoutScripts } from "../src/demo/serve-demo.ts";
import { expectPage, signInAs } from "../src/demo/steps.ts";
import { inEachBrowser } from "../src/index.ts";

const demo = serveDemo("ssr");

test("each request gets the status and the page that its user should", async () => {
  async function cookieOf(account: string) {
    const { headers } = await fetch(demo.url("/api/session"), {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ account }),
    });
    return headers.getSetCookie()[0].split(";")[0];
  }
  const get = (path: string, cookie = "") =>
    fetch(demo.at(path), { redirect: "manual", headers: { cookie } });
  const cookies = ["", await cookieOf("member"), await cookieOf("admin")];

  const [visitor, member, admin] = await Promise.all(cookies.map((cookie) => get("/admin", cookie)));
  expect([visitor.status, member.status, admin.status]).toEqual([302, 403, 200]);
  expect(visitor.headers.get("location")).toBe("/sign-in?next=%2Fadmin");
  expect(await member.text()).not.toContain("Demo admin");
  expect(await admin.text()).toContain("<td>Demo member</td>");
  expect((await get("/nowhere")).status).toBe(404);
  expect((await get("/projects/atlas/issues/999")).status).toBe(404);
});

inEachBrowser((page) => {
  // Head takes away the comment that marks a server's title.
  const hydrated = () => page.waitFor(() => !document.head.innerHTML.includes("<!--wayside-title"));

  test("the pages can be read and followed with JavaScript off", async () => {
    demo.intercept = withoutScripts;
    await page.goto(demo.at("/projects/atlas?q=tiles&status=done"));
    expect(await page.text("caption")).toBe("1 of 22 issues");
    await page.click("tbody a");
    await page.waitFor(() => location.pathname.endsWith("/6") && document.readyState === "complete");
    await expectPage(page, "Download tiles over Wi-Fi only", "Overview");
    await page.goto(demo.at("/handbook"));
    await expectPage(page, "Handbook");
    expect(await page.evaluate(() => document.title)).toBe("Handbook · Trailhead");
    expect(demo.requests.filter((path) => path.startsWith("/api"))).toEqual([]);
    // Firefox reports each script that it refused as an error.
    expect(page.takeErrors().filter((error) => !error.startsWith("Content-Security-Policy"))).toEqual([]);
  });

  test("hydration keeps the server's nodes and data, and then the app navigates by itself", async () => {
    demo.intercept = async (request, next) => {
      if (request.url.endsWith("/mark.js")) {
        const script = 'window.serverNodes = [...document.querySelectorAll("#app *")]';
        return new Response(script, { headers: { "content-type": "text/javascript" } });
      }
      const response = await next(request);
      if (!response.headers.get("content-type")?.includes("html")) return response;
      return new Response(
        (await response.text()).replace("</body>", '<script src="/mark.js"></script>$&'),
        response,
      );
    };
    await page.goto(demo.at("/projects/atlas?q=tiles"));
    await hydrated();
    const lost = await page.evaluate(() => {
      const nodes: Element[] = Reflect.get(window, "serverNodes");
      return nodes.filter((node) => !node.isConnected).map((node) => node.outerHTML);
    });
    expect(lost).toEqual([]);
    expect(demo.requests.filter((path) => path.startsWith("/api/projects"))).toEqual([]);

    await page.click("tbody a");
    await expectPage(page, "Expire old tiles to free up space", "Overview");
    expect(await page.evaluate(() => "serverNodes" in window)).toBe(true);
  });

  test("a guarded, lazy section hydrates for its user", async () => {
    await page.goto(demo.at("/admin"));
    await hydrated();
    await signInAs(page, "admin");
    await expectPage(page, "Admin", "Members");
    demo.requests.length = 0;
    await page.reload();
    await hydrated();
    expect(await page.text("header form span")).toBe("Demo admin");
    await page.click(".tabs [href$=usage]");
    await expectPage(page, "Admin", "Usage");
    expect(demo.requests).not.toContain("/api/admin/members");
  });
});
