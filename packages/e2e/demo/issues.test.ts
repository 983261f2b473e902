import { beforeEach, describe, expect, test } from "vitest";
import { serveDemo } from "../src/demo/serve-demo.ts";
import { expectPage, signInAs } from "../src/demo/steps.ts";
import { inEachBrowser } from "../src/index.ts";

const demo = serveDemo("history");

inEachBrowser((page) => {
  describe("the list", () => {
    const numbers = () =>
      page.evaluate(() =>
        [...document.querySelectorAll("td:first-child")].map((cell) => Number(cell.textContent)),
      );
    const query = async () => Object.fromEntries(new URL(await page.address(), demo.url()).searchParams);

    test("keeps its filter in the address, without losing focus or fetching again", async () => {
      await page.goto(demo.at("/projects/atlas?sort=title"));
      await page.click("[name=q]");
      await page.type("tiles");
      await expect.poll(numbers).toEqual([6, 19, 1]);
      await expect.poll(query).toEqual({ sort: "title", q: "tiles" });
      expect(await page.evaluate(() => document.activeElement?.getAttribute("name"))).toBe("q");

      await page.click("input[value=done]");
      await expect.poll(numbers).toEqual([6]);
      await page.back();
      await expect.poll(numbers).toEqual([6, 19, 1]);
      expect(demo.requests.filter((path) => path.endsWith("/issues"))).toHaveLength(1);

      await page.reload();
      await expect.poll(numbers).toEqual([6, 19, 1]);
    });

    test("falls back to the default for a value that was edited into nonsense", async () => {
      await page.goto(demo.at("/projects/beacon?sort=sideways&status=open&status=done"));
      await expect.poll(numbers).toEqual([4, 3, 1]);
    });

    test("is back at the same position after opening an issue, and after a reload", async () => {
      const position = () => page.evaluate(() => scrollY);
      await page.goto(demo.at("/projects/atlas"));
      await expectPage(page, "Issues");
      await page.evaluate(() => scrollTo(0, 400));
      await page.click("tbody [href$='/10']");
      await expectPage(page, "Add a night palette for the map");
      await expect.poll(position).toBe(0);

      await page.back();
      await expect.poll(position).toBe(400);
      await page.reload();
      await expect.poll(position).toBe(400);
    });
  });

  describe("the edit form", () => {
    const title = "Storm alerts arrive twice";
    const dialogIsOpen = () => page.evaluate(() => !!document.querySelector("dialog[open]"));

    beforeEach(async () => {
      await page.goto(demo.at("/projects/beacon/issues/1"));
      await page.click(".tabs [href$=edit]");
      await signInAs(page, "member");
      await page.click("[name=title]");
      await page.press("End");
      await page.type(" daily");
    });

    test("asks before a link discards changes", async () => {
      await page.click("header [href$=handbook]");
      await page.click("dialog [value=stay]");
      await expect.poll(dialogIsOpen).toBe(false);
      expect(await page.address()).toBe("/projects/beacon/issues/1/edit");
      expect(await page.evaluate(() => document.querySelector<HTMLInputElement>("[name=title]")?.value)).toBe(
        `${title} daily`,
      );

      await page.click("header [href$=handbook]");
      await page.click("dialog [value=leave]");
      await expectPage(page, "Handbook");
    });

    test("asks before Back does, and Escape stays", async () => {
      await page.back();
      await expect.poll(dialogIsOpen).toBe(true);
      await page.press("Escape");
      await expect.poll(dialogIsOpen).toBe(false);
      await expect.poll(() => page.address()).toBe("/projects/beacon/issues/1/edit");

      await page.back();
      await page.click("dialog [value=leave]");
      await expectPage(page, title, "Overview");
    });

    test("saves and leaves without asking", async () => {
      await page.press("Enter");
      await expectPage(page, `${title} daily`, "Overview");
      await page.click(".tabs [href$=activity]");
      await expect.poll(() => page.text(".timeline li:last-child")).toBe("Demo member edited this issue");
    });
  });
});
