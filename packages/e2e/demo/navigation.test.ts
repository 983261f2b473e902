import { describe, expect, test } from "vitest";
import { serveDemo } from "../src/demo/serve-demo.ts";
import { expectPage } from "../src/demo/steps.ts";
import { inEachBrowser } from "../src/index.ts";

const demos = {
  history: serveDemo("history"),
  hash: serveDemo("hash"),
  subdirectory: serveDemo("subdirectory"),
};
const issue = "Huts show last season's opening hours";

inEachBrowser((page) => {
  describe.for(Object.entries(demos))("in %s mode", ([, demo]) => {
    test("clicks, Back and Forward move through three levels in one document", async () => {
      await page.goto(demo.at("/"));
      const loadedAt = await page.evaluate(() => performance.timeOrigin);
      await page.click(".cards a");
      await page.click("tbody a");
      await page.click(".tabs [href$=activity]");
      await expectPage(page, issue, "Activity");
      expect(await page.address()).toBe(demo.address("/projects/atlas/issues/22/activity"));
      expect(await page.text(".tabs [aria-current=page]")).toBe("Activity");

      await page.back();
      await expectPage(page, issue, "Overview");
      await page.back();
      await expectPage(page, "Issues");
      expect(await page.address()).toBe(demo.address("/projects/atlas"));
      await page.forward();
      await expectPage(page, issue, "Overview");
      expect(await page.evaluate(() => performance.timeOrigin)).toBeCloseTo(loadedAt, -1);
    });

    test("a deep link opens, survives a reload, and leads on to a lazy page", async () => {
      await page.goto(demo.at("/projects/atlas/issues/22/activity"));
      await expectPage(page, issue, "Activity");
      await page.reload();
      await expectPage(page, issue, "Activity");
      await page.click("header [href$=handbook]");
      await expectPage(page, "Handbook");
    });

    test("an unknown path and a missing issue are not found, each at its own level", async () => {
      await page.goto(demo.at("/nowhere"));
      await expectPage(page, "Page not found");
      await page.goto(demo.at("/projects/atlas/issues/999"));
      await expect.poll(() => page.text(".breadcrumbs")).toContain("Atlas");
      await expectPage(page, "Page not found");
    });

    test("a link to a fragment scrolls to it, and Back returns to the saved position", async () => {
      const chapterIsInView = () => {
        const top = document.getElementById("fixing")?.getBoundingClientRect().top ?? -1;
        return top >= 0 && top < 100 && scrollY;
      };
      await page.goto(demo.at("/handbook"));
      await page.click("[href$='#fixing']");
      await page.waitFor(chapterIsInView);
      // Firefox moves by one more pixel a frame after its jump, so what counts is where the user leaves from.
      await page.evaluate(() =>
        addEventListener("click", () => Object.assign(window, { leftAt: scrollY }), true),
      );
      expect(await page.address()).toBe(demo.address("/handbook#fixing"));

      await page.click("header nav a");
      await expectPage(page, "Projects");
      await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
      const position = await page.evaluate(() => Reflect.get(window, "leftAt"));
      await page.back();
      await expect.poll(() => page.evaluate(chapterIsInView)).toBe(position);
    });
  });

  test("the landing page is a document of its own beside /app/", async () => {
    await page.goto(demos.subdirectory.url("/"));
    await page.click("a");
    await expectPage(page, "Projects");
    expect(await page.address()).toBe("/app/");
    await page.back();
    await expectPage(page, "Know what to fix next");
  });

  test("the tip follows the route, and the toggle shows what each view was handed", async () => {
    await page.goto(demos.history.at("/projects/atlas?q=huts"));
    await expect.poll(() => page.text("footer p")).toContain("Filter the list");
    await page.click("tbody a");
    await expect.poll(() => page.text("footer p")).toContain("Edit the issue");
    // The tip changes with the address, and the footer moves when the page follows.
    await expect.poll(() => page.text("main h2")).toBe("Overview");
    await page.click("footer input");
    await expect
      .poll(() =>
        page.evaluate(() => [...document.querySelectorAll(".debug")].map((line) => line.textContent)),
      )
      .toEqual([
        'path="" rest="/projects/atlas/issues/22" params=""',
        'path="/projects/atlas" rest="/issues/22" params=""',
        'path="/projects/atlas/issues/22" rest="" params=""',
      ]);
  });

  test("a slow page shows the progress bar over the outgoing page, with its levels loading together", async () => {
    const demo = demos.history;
    const held = new Map<string, () => void>();
    await page.goto(demo.at("/"));
    await expectPage(page, "Projects");
    demo.intercept = async (request, next) => {
      const { pathname } = new URL(request.url);
      if (pathname.includes("/atlas")) await new Promise<void>((release) => held.set(pathname, release));
      return next(request);
    };

    await page.click(".cards a");
    await expect
      .poll(() => [...held.keys()].sort())
      .toEqual(["/api/projects/atlas", "/api/projects/atlas/issues"]);
    await page.waitFor(() => !!document.querySelector("[role=progressbar]"));
    expect(await page.text("h1")).toBe("Projects");

    for (const release of held.values()) release();
    await expectPage(page, "Issues");
    await page.waitFor(() => !document.querySelector("[role=progressbar]"));
  });

  test("a page whose data failed can be tried again", async () => {
    const demo = demos.history;
    demo.intercept = (request, next) =>
      request.url.endsWith("/api/projects") ? new Response(null, { status: 503 }) : next(request);
    await page.goto(demo.at("/"));
    await expectPage(page, "This page did not load");
    demo.intercept = undefined;
    await page.click("main button");
    await expectPage(page, "Projects");
  });
});
