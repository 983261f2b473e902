// Each test does what a "You should see" of docs/tutorial.md says, to an app made of that page's own code.
import { describe, expect, test } from "vitest";
import { readManifest } from "../src/checkout.ts";
import { inEachBrowser, inFirstBrowser, type Page } from "../src/index.ts";
import { readSteps } from "../src/tutorial/read-steps.ts";
import { type Step, serveStep } from "../src/tutorial/serve-step.ts";

const steps = readSteps();
const tested = ["Set up"];

function step(heading: string, declare: (site: Step) => void) {
  tested.push(heading);
  describe(heading, () => declare(serveStep(steps.get(heading))));
}

const BY_TITLE = ["Dracula", "Emma", "Middlemarch", "Moby-Dick"];

const books = (page: Page) =>
  page.evaluate(() => [...document.querySelectorAll("li")].map((item) => item.textContent));
const expectBooks = (page: Page, titles: string[]) => expect.poll(() => books(page)).toEqual(titles);
const expectHeading = (page: Page, text: string) =>
  page.waitFor(
    (text) => document.readyState === "complete" && document.querySelector("h1")?.textContent === text,
    text,
  );
const typedIn = (page: Page, name: string) =>
  page.evaluate((name) => document.querySelector<HTMLInputElement>(`[name=${name}]`).value, name);

async function fill(page: Page, name: string, text: string) {
  await page.click(`[name=${name}]`);
  await page.type(text);
}

/** Adds a book from the form, at first with no year. */
async function addBook(page: Page, title: string) {
  await page.click("nav [href='/add']");
  await expectHeading(page, "Add a book");
  await fill(page, "title", title);
  await page.click("main button");
  await page.waitFor(() => document.readyState === "complete" && !!document.querySelector("[role=alert]"));
  expect(await page.text("[role=alert]")).toBe("Write the year with four digits.");
  expect(await typedIn(page, "title")).toBe(title);
  await fill(page, "year", "1886");
  await page.click("main button");
  await expectHeading(page, title);
  expect(await page.text("main p")).toBe("Published in 1886.");
  expect(await page.address()).toMatch(/^\/books\/\d+$/);
}

/** The requests for the app's pages, which a navigation by the router does not make. */
const documents = (site: Step) => site.requests.filter((path) => /^\/($|\?|books|add)/.test(path));

test("every step is tested", () => {
  expect([...steps.keys()]).toEqual(tested);
});

test("the app depends on the packages that it is tested with", () => {
  const starter = readManifest("packages/starter-server");
  const installed = { ...starter.dependencies, ...starter.devDependencies };
  for (const name of ["core", "preact", "vite"])
    installed[`@wayside/${name}`] = `file:wayside-${name}-${readManifest(`packages/${name}`).version}.tgz`;
  const { dependencies, devDependencies } = JSON.parse(steps.get("Set up")["package.json"]);
  expect(installed).toMatchObject({ ...dependencies, ...devDependencies });
});

step("1. Two pages and a link", (site) => {
  inFirstBrowser((page) => {
    test("a link opens a book, Back returns, and a bad id is not found", async () => {
      await page.goto(site.url("/"));
      await page.click("[href='/books/2']");
      await expectHeading(page, "Emma");
      await page.waitFor(() => document.title === "Emma");
      expect(await page.address()).toBe("/books/2");
      await page.back();
      await expectBooks(page, ["Middlemarch", "Emma", "Dracula", "Moby-Dick"]);
      expect(documents(site)).toEqual(["/"]);
      await page.goto(site.url("/books/two"));
      await expectHeading(page, "Not found");
    });
  });
});

step("2. Load data before a page is shown", (site) => {
  inFirstBrowser((page) => {
    test("the list stays under a progress bar until the book is there, and a missing book is not found", async () => {
      await page.goto(site.url("/"));
      await expectBooks(page, BY_TITLE);
      await page.waitFor(() => !document.querySelector("progress"));
      // The library answers only when the test lets its timer run.
      await page.evaluate(() => {
        const { setTimeout } = window;
        const hold = (run, time) =>
          time === 300 ? Reflect.set(window, "answer", run) : setTimeout(run, time);
        Reflect.set(window, "setTimeout", hold);
      });
      await page.click("[href='/books/2']");
      await page.waitFor(() => "answer" in window && !!document.querySelector("progress"));
      expect(await books(page)).toEqual(BY_TITLE);
      await page.evaluate(() => Reflect.get(window, "answer")());
      await expectHeading(page, "Emma");
      await page.waitFor(() => !document.querySelector("progress"));
      await page.goto(site.url("/books/99"));
      await expectHeading(page, "Not found");
    });
  });
});

step("3. Keep a search in the address", (site) => {
  inFirstBrowser((page) => {
    test("the search and the order are in the address, and a bad value gives the default", async () => {
      await page.goto(site.url("/"));
      await fill(page, "q", "mi");
      await page.press("Enter");
      await expectBooks(page, ["Middlemarch"]);
      expect(await page.address()).toBe("/?q=mi&sort=title");
      await page.back();
      await expectBooks(page, BY_TITLE);
      expect(await typedIn(page, "q")).toBe("");
      await page.click("main p a");
      await expectBooks(page, ["Emma", "Moby-Dick", "Middlemarch", "Dracula"]);
      expect(documents(site)).toEqual(["/"]);
      await page.goto(site.url("/?sort=colour"));
      await expectBooks(page, BY_TITLE);
    });
  });
});

step("4. Add a book with a form", (site) => {
  inFirstBrowser((page) => {
    test("the form refuses a book with no year, and adds a whole one until the next reload", async () => {
      await page.goto(site.url("/"));
      await expectBooks(page, BY_TITLE);
      await addBook(page, "Kidnapped");
      await page.click("nav a");
      await expectBooks(page, [...BY_TITLE, "Kidnapped"].sort());
      expect(documents(site)).toEqual(["/"]);
      await page.reload();
      await expectBooks(page, BY_TITLE);
    });
  });
});

// The last step only adds a script that serves the build of the step before, so the two share their tests.
tested.push("5. Render on a server");
step("6. Run it in production", (site) => {
  test("the app is that of step 5", () => {
    const { "start.js": _, ...app } = steps.get("6. Run it in production");
    expect(app).toEqual(steps.get("5. Render on a server"));
  });

  test("a page's source has its data, and a missing book answers 404", async () => {
    expect(await (await fetch(site.url("/"))).text()).toContain('<a href="/books/2">Emma</a>');
    expect((await fetch(site.url("/books/99"))).status).toBe(404);
  });

  inEachBrowser((page, engine) => {
    test("with a script, the app takes over the server's page, and a new book outlives a reload", async () => {
      await page.goto(site.url("/books/2"));
      // Head takes away the comment that marks a server's title.
      await page.waitFor(() => !document.head.innerHTML.includes("<!--wayside-title"));
      expect(site.requests.filter((path) => path.startsWith("/api"))).toEqual([]);
      await addBook(page, `Kidnapped in ${engine}`);

      site.isApiDown = true;
      await page.click("nav a");
      await expectHeading(page, "This page did not load");
      site.isApiDown = false;
      await page.click("main button");
      await expectHeading(page, "Books");
      expect(documents(site)).toEqual(["/books/2"]);
      await page.reload();
      expect(await books(page)).toContain(`Kidnapped in ${engine}`);
    });

    test("with no script, the links, the search and the form all work", async () => {
      site.hasNoScript = true;
      await page.goto(site.url("/"));
      await fill(page, "q", "middle");
      await page.click("main button");
      await page.waitFor(() => !!location.search && document.readyState === "complete");
      expect(await books(page)).toEqual(["Middlemarch"]);
      await addBook(page, `Posted in ${engine}`);
      expect(site.requests.filter((path) => path.startsWith("/api"))).toEqual([]);
      // Firefox reports each script that it refused as an error.
      expect(page.takeErrors().filter((error) => !error.startsWith("Content-Security-Policy"))).toEqual([]);
    });
  });
});
