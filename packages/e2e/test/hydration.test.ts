import { describe, expect, test } from "vitest";
import { bundleFixture, inEachBrowser, serveFixture } from "../src/index.ts";

function serveRendered(preact: 10 | 11) {
  let server: Promise<{
    renderPage(request: Request): Promise<{ html: string; script: string; status: number }>;
  }>;
  return serveFixture("hydration", {
    preact,
    production: true,
    async handle(request, { pathname }) {
      if (!pathname.startsWith("/in/")) return;
      server ??= bundleFixture("hydration-server", {
        preact,
        production: true,
        esbuild: { splitting: false },
      }).then(
        (files) =>
          import(
            `data:text/javascript;base64,${Buffer.from(files.get("hydration-server.js")).toString("base64")}`
          ),
      );
      const { html, script, status } = await (await server).renderPage(request);
      const headers = {
        "content-type": "text/html; charset=utf-8",
        "content-security-policy": "default-src 'self'",
      };
      const body = `<div id="app">${html}</div>${script}<script type="module" src="/assets/main.js"></script>`;
      return new Response(
        `<!doctype html><html><head><title>hydration</title></head><body>${body}</body></html>`,
        { status, headers },
      );
    },
  });
}

const sites = { 10: serveRendered(10), 11: serveRendered(11) };

inEachBrowser((page) => {
  describe.each([10, 11])("Preact %i, under a strict Content-Security-Policy", (version) => {
    test.each([
      ["/in/several", "several</script> from the serveronetwoend"],
      ["/in/nothing", "severalend"],
      ["/in/query?q=hello", "severalhelloend"],
    ])("hydrating %s changes no node and loads nothing, and then links are routed", async (url, text) => {
      await page.goto(sites[version].url(url));
      await expect
        .poll(() => page.evaluate(() => window.report))
        .toEqual({ loads: 0, changes: [], isDone: true });
      expect(await page.text("#app")).toBe(text);
      await page.click("a");
      await expect
        .poll(() => page.text("h1"))
        .toBe(url === "/in/several" ? "</script> from the server" : "load 1");
    });

    test("a class that depends on the fragment is the browser's, and a portal is there once", async () => {
      await page.goto(sites[version].url("/in/faq#b"));
      await page.waitFor(() => window.report.isDone);
      const found = () => [document.querySelector("p").className, document.querySelectorAll("aside").length];
      expect([await page.evaluate(found), await page.text("#app")]).toEqual([
        ["open", 1],
        "severalanswerend",
      ]);
    });
  });
});
