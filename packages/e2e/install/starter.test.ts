import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { root, run } from "../src/checkout.ts";
import { inEachBrowser, serveSite, serveWithVite } from "../src/index.ts";
import { temporaryFolder } from "../src/install/project.ts";
import { folderHandler } from "../src/sites/folder.ts";

// From git, it installs the last commit and not the working tree.
const apps = Object.entries({ tarballs: [], git: ["--git", pathToFileURL(root).href] }).map(
  ([way, flags]) => {
    const folder = temporaryFolder();
    const site = serveSite(async () => {
      await run(root, "npm", "run", "create", "--", folder, ...flags);
      await run(folder, "npm", "install");
      await run(folder, "npm", "run", "build");
      const files = folderHandler(join(folder, "dist"));
      const missing = { status: 404, headers: { "content-type": "text/html" } };
      return async (request) => {
        const response = await files(request);
        return response.status === 404
          ? new Response(readFileSync(join(folder, "dist/404.html")), missing)
          : response;
      };
    });
    return { way, folder, site, development: serveWithVite(folder) };
  },
);

test.for(apps)("the starter from $way passes its type check and its test", async ({ way, folder }) => {
  await run(folder, "npm", "run", "typecheck");
  expect(await run(folder, "npm", "test")).toContain("1 passed");
  // Only an app with a server needs the adapter.
  expect(existsSync(join(folder, "node_modules/@hono"))).toBe(false);
  // The declarations that come with it are the ones that the plugin writes.
  const read = (app: string) => readFileSync(join(app, "src/wayside-routes.d.ts"), "utf8");
  expect(read(folder)).toBe(
    read(join(root, "packages/starter")).replace("@wayside", way === "git" ? "wayside" : "$&"),
  );
});

test("it is not made over a folder that has something in it", async () => {
  const before = readdirSync(apps[0].folder);
  await expect(run(root, "npm", "run", "create", "--", apps[0].folder)).rejects.toThrow("is not empty");
  expect(readdirSync(apps[0].folder)).toEqual(before);
});

inEachBrowser((page) => {
  const expectPage = (title: string) =>
    page.waitFor(
      (title) => document.querySelector("h1")?.textContent === title && document.title.startsWith(title),
      title,
    );
  // RouteAnnouncer styles its region once it is mounted.
  const hydrated = () =>
    page.waitFor(() => !!document.querySelector<HTMLElement>("[aria-live]")?.style.length);

  test.for(apps)(
    "the starter from $way hydrates, saves a note and has a not-found page",
    async ({ site }) => {
      site.requests.length = 0;
      await page.goto(site.url("/notes/new"));
      await hydrated();
      expect(await page.evaluate(() => getComputedStyle(document.querySelector("label")).display)).toBe(
        "grid",
      );
      expect(await page.evaluate(() => document.querySelectorAll("[rel=stylesheet]").length)).toBe(2);
      expect(site.requests.filter((path) => path.includes("prerender"))).toEqual([]);

      await page.click("input");
      await page.type("Mine");
      await page.click("button");
      await expectPage("Mine");
      expect(await page.address()).toBe("/notes/3");
      await page.click("nav a");
      await expect.poll(() => page.text("li:last-child")).toBe("Mine");

      await page.goto(site.url("/notes/many"));
      await hydrated();
      await expectPage("Not found");
      await page.click("nav a");
      await page.click("li a");
      await expectPage("Add a page");
    },
  );

  test.for(apps)("the starter from $way runs on its development server", async ({ development }) => {
    await page.goto(development.url());
    await expectPage("Notes");
    await page.evaluate(() => Reflect.set(window, "isFirstDocument", true));
    await page.click("li a");
    await expectPage("Add a page");
    expect(await page.evaluate(() => "isFirstDocument" in window)).toBe(true);
  });
});
