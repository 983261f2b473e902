import { beforeEach, describe, expect, test } from "vitest";
import { bundleFixture, inEachBrowser, serveSite } from "../src/index.ts";

const MAIN = '<script type="module" src="/main.js"></script>';
const scripts = {
  module: MAIN,
  async: '<script type="module" async src="/main.js"></script>',
  inline: '<script type="module">import "/main.js";</script>',
  several: `<script type="module" src="/before.js"></script>${MAIN}`,
  defer: '<script defer src="/classic.js"></script>',
  none: "",
};

const HOSTILE = '</script><script>document.title="hacked"</script><!-- & \u2028 é';

/** What the page has said that it shows, and the controls of the slow part and of the connection. */
let seen: string[];
let slow: { resolve(text: string): void; reject(error: unknown): void; signal: AbortSignal };
let cut: () => void;
let lastSent: number;
let httpError: (status: number, data: unknown) => unknown;
beforeEach(() => {
  seen = [];
});

const site = serveSite(async () => {
  const build = async (name: string) =>
    (await bundleFixture(name, { production: true, esbuild: { splitting: false } })).get(`${name}.js`);
  const files = { "/classic.js": await build("served"), "/before.js": 'window.before = " after the other"' };
  for (const [name, text] of await bundleFixture("served", { production: true }))
    files[name === "served.js" ? "/main.js" : `/${name}`] = text;
  const server = await import(
    `data:text/javascript;base64,${Buffer.from(await build("served-server")).toString("base64")}`
  );
  ({ httpError } = server);

  const option = (request: Request, name: string) => new URL(request.url).searchParams.get(name);
  const pages = server.handlerFor({
    template: (request) =>
      `<!doctype html><html><head><title>Shop</title><link rel="icon" href="data:,">${scripts[option(request, "script") ?? "module"]}</head><body><div id="app"></div></body></html>`,
    context: () => ({
      side: "server",
      reviews: (signal) => new Promise((resolve, reject) => (slow = { resolve, reject, signal })),
    }),
    nonce(_request, headers) {
      const nonce = crypto.randomUUID();
      headers.set("content-security-policy", `script-src 'nonce-${nonce}'`);
      // With this policy, a browser's own POST says that its origin is "null".
      headers.set("referrer-policy", "no-referrer");
      return nonce;
    },
    onError() {},
  });

  return async (request) => {
    const { pathname } = new URL(request.url);
    if (pathname === "/seen") return new Response(null, { status: seen.push(await request.text()) && 204 });
    if (pathname in files)
      return new Response(files[pathname], { headers: { "content-type": "text/javascript" } });
    if (pathname === "/elsewhere") {
      const form = `<form method="post" action="${site.url("/edit")}"><button name="name" value="x">Go</button></form>`;
      return new Response(`<!doctype html>${form}`, { headers: { "content-type": "text/html" } });
    }
    const response = await pages(request);
    if (pathname !== "/item") return response;
    const wire = new TransformStream({
      start(line) {
        cut = () => line.error("The test cuts the connection.");
      },
      transform(chunk, line) {
        lastSent = Date.now();
        line.enqueue(chunk);
      },
    });
    return new Response(response.body.pipeThrough(wire), response);
  };
});

inEachBrowser((page) => {
  /** Starts to load a page, and waits until a click has worked there. */
  async function open(url: string, text = "[1]pending") {
    await page.evaluate((url) => void setTimeout(() => location.assign(url)), site.url(url));
    await expect.poll(() => seen).toContain(text);
  }

  describe("under a policy that allows scripts only by their nonce", () => {
    test.each(["script=module", "script=async", "script=inline", "script=defer", "server", "unlisted"])(
      "with %s, the page is live before its slow part, which then arrives as text",
      async (query) => {
        await open(`/item?${query}`);
        slow.resolve(HOSTILE);
        await expect.poll(() => page.text(".reviews")).toBe(HOSTILE);
        expect(await page.evaluate(() => [document.title, window.isAdopted])).toEqual(["Item", true]);
        expect(await page.text("#count")).toBe("[1]");
      },
    );

    test("several modules run early, in their order", async () => {
      await open("/item?script=several", "[1]pending after the other");
      slow.resolve("late");
      await expect.poll(() => page.text("main")).toBe("[1]late");
    });

    test("a part that is larger than a packet arrives whole", async () => {
      await open("/item");
      slow.resolve("é€😀".repeat(100_000));
      await expect
        .poll(() =>
          page.evaluate(() => document.querySelector(".reviews")?.textContent === "é€😀".repeat(100_000)),
        )
        .toBe(true);
    });

    test("only an httpError's data reaches the visitor", async () => {
      await open("/item");
      slow.reject(httpError(410, "gone"));
      await expect.poll(() => page.text(".failed")).toBe("410 gone");
      seen = [];
      await open("/item?again");
      slow.reject(new Error("the password is 1234"));
      await expect.poll(() => page.text(".failed")).toBe("Internal Server Error");
    });

    test("a part that takes longer than a stream may be silent is still waited for", async () => {
      await open("/item");
      const start = Date.now();
      await expect.poll(() => lastSent - start).toBeGreaterThan(3600);
      slow.resolve("late");
      await expect.poll(() => seen).toEqual(["[1]pending", "[1]late"]);
    });

    test("a stream that is cut shows the error, aborts the loader, and can be retried", async () => {
      await open("/item");
      cut();
      await expect.poll(() => seen).toContain("[1]stream-cut");
      await expect.poll(() => slow.signal.aborted).toBe(true);
      await page.click(".failed");
      await expect.poll(() => page.text(".reviews")).toBe("from the browser");
    });
  });

  async function submit(name: string) {
    await page.click("input");
    await page.type(name);
    await page.click("button");
  }

  test("a form works with no script", async () => {
    await page.goto(site.url("/edit?script=none"));
    await page.click("button");
    await expect.poll(() => page.text("output")).toBe("A name, please, says the server");
    await submit("ann");
    await expect.poll(() => page.text("output")).toBe("Saved ann in the server");
    await submit("away");
    await expect.poll(() => page.text("h1")).toBe("Thanks");
    expect(await page.address()).toBe("/thanks");
  });

  test.each(["client", "server"])(
    "hydration through /%s keeps the answer to a POST, until the next",
    async (entry) => {
      await page.goto(site.url(`/edit?${entry}`));
      await page.waitFor(() => window.isLive);
      // As a submit before the script has arrived.
      await page.evaluate(() => void setTimeout(() => document.forms[0].submit()));
      await page.waitFor(() => window.isLive && document.querySelector("[aria-invalid=true]") !== null);
      expect(await page.text("output")).toBe("A name, please, says the server");
      expect(await page.evaluate(() => window.isAdopted)).toBe(true);
      await submit("ann");
      await expect.poll(() => page.text("output")).toBe("Saved ann in the browser");
    },
  );

  test("another site's form is refused", async () => {
    await page.goto(site.url("/elsewhere").replace("127.0.0.1", "localhost"));
    await page.click("button");
    await expect.poll(() => page.text("body")).toContain("403 Forbidden");
  });
});
