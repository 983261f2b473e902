import axe from "axe-core";
import { expect, test } from "vitest";
import { serveDemo } from "../src/demo/serve-demo.ts";
import { expectPage, signInAs } from "../src/demo/steps.ts";
import { inEachBrowser } from "../src/index.ts";

const demo = serveDemo("history");

inEachBrowser((page) => {
  async function open(path: string) {
    await page.goto(demo.at(path));
    await page.evaluate((text) => {
      document.head.append(Object.assign(document.createElement("script"), { text }));
    }, axe.source);
  }

  async function expectNoViolations(title: string, tab?: string) {
    await expectPage(page, title, tab);
    // Halfway through a view transition, colours are not yet what they will be.
    await page.waitFor(() => document.getAnimations().length === 0);
    const violations = await page.evaluate(async () => {
      const inPage: typeof axe = Reflect.get(window, "axe");
      const { violations } = await inPage.run();
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    });
    expect(violations).toEqual([]);
  }

  test("axe finds no violations in the public pages", async () => {
    await open("/nowhere");
    await expectNoViolations("Page not found");
    await page.click("header [href$=handbook]");
    await expectNoViolations("Handbook");
    await page.click(".languages [lang=de]");
    await page.click("[href$=glossar]");
    await expectNoViolations("Glossar");
    await page.click("header nav a");
    await expectNoViolations("Projects");
    await page.click(".cards [href$=beacon]");
    await expectNoViolations("Issues");
    await page.click("tbody td:last-child a");
    await expectNoViolations("Issues", "Add avalanche bulletins");
    await page.click("dialog a");
    await expectNoViolations("Add avalanche bulletins", "Overview");
    await page.click(".tabs [href$=activity]");
    await expectNoViolations("Add avalanche bulletins", "Activity");
    await open("/@member");
    await expectNoViolations("Demo member");
  });

  test("axe finds no violations in signing in, the form, its dialog or the admin area", async () => {
    await open("/projects/beacon/issues/5/edit");
    await expectNoViolations("Sign in");
    await signInAs(page, "admin");
    await expectNoViolations("Add avalanche bulletins", "Edit");
    await page.click("textarea");
    await page.type("x");
    await page.click("header [href$=admin]");
    await page.waitFor(() => !!document.querySelector("dialog[open]"));
    await expectNoViolations("Add avalanche bulletins", "Edit");
    await page.click("dialog [value=leave]");
    await expectNoViolations("Admin", "Members");
  });

  test("a link followed by keyboard announces its page, and the next Tab is inside it", async () => {
    await page.goto(demo.at("/projects/beacon"));
    await expectPage(page, "Issues");
    await page.evaluate(() => document.querySelector<HTMLElement>("tbody a")?.focus());
    await page.press("Enter");
    await page.waitFor(() =>
      [...document.querySelectorAll("[aria-live]")].some(
        (region) => region.textContent === "Add avalanche bulletins",
      ),
    );
    await page.press("Tab");
    expect(await page.text(":focus")).toBe("Overview");
  });
});
