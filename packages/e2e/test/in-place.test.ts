import { expect, test } from "vitest";
import { bundleFixture, inEachBrowser, serveFixture } from "../src/index.ts";

let server: Promise<{ renderPage(url: string): Promise<{ html: string; script: string }> }>;

/** It is a static host, which has one page for a path whatever the query. */
const host = serveFixture("in-place", {
  async handle(_, { pathname }) {
    if (!pathname.startsWith("/page/")) return;
    server ??= bundleFixture("in-place-server", { esbuild: { splitting: false } }).then(
      (files) =>
        import(
          `data:text/javascript;base64,${Buffer.from(files.get("in-place-server.js")).toString("base64")}`
        ),
    );
    const { html, script } = await (await server).renderPage(pathname);
    const body = `<div id="app">${html}</div>${script}<script type="module" src="/assets/main.js"></script>`;
    return new Response(`<!doctype html><title>in place</title>${body}`, {
      headers: { "content-type": "text/html" },
    });
  },
});

inEachBrowser((page) => {
  const look = () => page.evaluate(() => [document.getElementById("app").textContent, site.isAdopted()]);
  async function startAndWait() {
    await page.evaluate(() => site.start());
    await page.waitFor(() => site.waits.length || site.isDone);
  }
  async function finish() {
    await page.evaluate(() => site.waits.shift()?.());
    await page.waitFor(() => site.isDone);
  }

  test.each([
    ["a component throws a promise", "/page/promise", "before slow after"],
    ["a lazy component loads", "/page/component?utm_source=mail", "before chart after"],
    ["a lazy page of an undeclared view loads", "/page/inner/several", "onetwoend"],
  ])("the server's nodes stay while %s", async (_, url, text) => {
    await page.goto(host.url(url));
    await startAndWait();
    await page.evaluate(() => new Promise(requestAnimationFrame));
    expect([await look(), await page.evaluate(() => site.isDone)]).toEqual([[text, true], false]);
    await finish();
    const isMadeAnew = process.env.WAYSIDE_PREACT === "10" && url.endsWith("several");
    expect(await look()).toEqual([text, !isMadeAnew]);
  });

  test.each(["/page/fields", "/page/inner/fields"])(
    "what is done at %s before the script arrives stays",
    async (path) => {
      await page.goto(host.url(`${path}?utm_source=mail#answer`));
      await page.click("#box");
      await page.evaluate(() => {
        document.querySelector("select").value = "c";
        // Not every engine opens it for the fragment.
        document.querySelector("details").open = true;
      });
      await page.click("#text");
      await page.type("typed");
      await startAndWait();
      await finish();
      const found = await page.evaluate(() => {
        const [text, query, box, list] = document.forms[0].elements;
        const { open } = document.querySelector("details");
        return [
          text.value,
          query.value,
          box.checked,
          list.value,
          open,
          document.activeElement.id,
          site.isAdopted(),
        ];
      });
      expect(found).toEqual(["typed", "?utm_source=mail", true, "c", true, "text", true]);
    },
  );
});
