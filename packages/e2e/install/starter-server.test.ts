import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { launch } from "puppeteer-core";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { findExecutable } from "../src/browsers/engines.ts";
import { launchOptions } from "../src/browsers/puppeteer.ts";
import { root, run } from "../src/checkout.ts";
import { inEachBrowser, serveWithVite } from "../src/index.ts";
import { temporaryFolder } from "../src/install/project.ts";
import { serveWithNode } from "../src/sites/node-server.ts";

const folder = temporaryFolder();

beforeAll(async () => {
  await run(root, "npm", "run", "create", "--", folder, "--server");
  await run(folder, "npm", "install");
});

describe("the starter with a server, in development,", () => {
  const site = serveWithVite(folder);

  test("passes its type check and its tests, and renders", async () => {
    await run(folder, "npm", "run", "typecheck");
    expect(await run(folder, "npm", "test")).toContain("3 passed");
    const read = (app: string) => readFileSync(join(app, "src/wayside-routes.d.ts"), "utf8");
    expect(read(folder)).toBe(read(join(root, "packages/starter-server")));
    expect(await (await fetch(site.url())).text()).toContain("Add a page</a>");
  });
});

describe("the starter with a server, with only its production dependencies,", () => {
  beforeAll(async () => {
    await run(folder, "npm", "run", "build");
    await run(folder, "npm", "prune", "--omit=dev");
    expect(existsSync(join(folder, "node_modules/@wayside/vite"))).toBe(false);
  });
  const site = serveWithNode(folder, (HOST, PORT) => ({
    args: ["start.js"],
    env: { HOST, PORT, NODE_ENV: undefined },
  }));

  inEachBrowser((page, engine) => {
    const shows = (selector: string, text: string) => expect.poll(() => page.text(selector)).toContain(text);
    async function submit(fields: Record<string, string>) {
      for (const [name, text] of Object.entries(fields)) {
        await page.click(`[name=${name}]`);
        await page.press("End");
        await page.type(text);
      }
      await page.click("main button");
    }

    test("streams a page, signs in, checks and saves a note, and signs out, in one document", async () => {
      await page.goto(site.url("/notes/1"));
      await shows(".notes", "Take a form");
      await page.evaluate(() => Reflect.set(window, "isFirstDocument", true));

      await page.click("nav [href$=new]");
      await shows("h1", "Sign in");
      await submit({ name: "demo", password: "dem" });
      await shows("[role=alert]", "password is wrong");
      await submit({ password: "o" });
      await shows("h1", "New note");

      await submit({ title: engine, text: "Short" });
      await shows("#text-problem", "at least 10");
      await submit({ text: " no longer" });
      await shows("h1", engine);
      await shows("main", "Short no longer");
      await shows(".notes", "Take a form");

      await page.click("nav [href$=account]");
      await shows("main", "signed in as demo");
      await submit({});
      await shows("nav", "Sign in");
      await shows("h1", "Notes");
      expect(await page.evaluate(() => "isFirstDocument" in window)).toBe(true);
    });

    test("sends a user whose session has ended to sign in", async () => {
      await page.goto(site.url("/"));
      await page.click("nav [href$=new]");
      await shows("h1", "Sign in");
      await submit({ name: "demo", password: "demo" });
      await shows("h1", "New note");
      await page.evaluate(() => fetch("/api/session", { method: "DELETE" }).then(({ ok }) => ok));
      await submit({ title: "Late", text: "This is long enough." });
      await shows("h1", "Sign in");
    });
  });

  const executablePath = findExecutable("chromium");

  test.skipIf(!executablePath)("does the same with JavaScript off", async () => {
    const browser = await launch({ ...launchOptions.chromium, executablePath });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.setJavaScriptEnabled(false);
    async function follow(selector: string, fields: Record<string, string> = {}) {
      for (const [name, text] of Object.entries(fields)) await page.type(`[name=${name}]`, text);
      await Promise.all([page.waitForNavigation(), page.click(selector)]);
      return page.$eval("body", (body) => body.textContent);
    }

    await page.goto(site.url("/notes/1"));
    expect(await follow("noscript a")).toContain("Related");
    expect(await page.$$(".notes li")).not.toHaveLength(0);
    await follow("nav [href$=new]");
    expect(await follow("button", { name: "demo", password: "wrong" })).toContain("password is wrong");
    // Each refused form comes back with its other fields filled in.
    expect(await follow("button", { password: "demo" })).toContain("New noteTitle");
    expect(await follow("button", { text: "Written with no script" })).toContain("Give the note a title.");
    expect(await follow("button", { title: "Plain" })).toContain("PlainBy demoWritten with no script");
    await follow("nav [href$=account]");
    expect(await follow("button")).toContain("Sign in");
  });
});
