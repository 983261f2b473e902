import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type CDPSession, type Connection, launch, type Protocol } from "puppeteer-core";
import { findExecutable } from "../../e2e/src/browsers/engines.ts";
import { launchOptions } from "../../e2e/src/browsers/puppeteer.ts";

/** A tab that has imported a module. */
export interface Tab {
  client: CDPSession;
  /** Evaluates an expression in which that module is `module`. */
  run(expression: string): Promise<number>;
}

/** Opens a tab for `script`, and closes the one before. */
export type Open = (script: string) => Promise<Tab>;

/** The full browser spends milliseconds of its own on each history entry, which hides the routers. */
const SHELL = "/usr/bin/chromium-headless-shell";

/** An isolated page gets a clock that is fine enough. */
const ISOLATED = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

function toTab(client: CDPSession): Tab {
  return {
    client,
    async run(expression): Promise<number> {
      const { result, exceptionDetails } = await client.send("Runtime.evaluate", {
        expression: `import("/module.js").then((module) => ${expression})`,
        awaitPromise: true,
      });
      if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
      return result.value;
    },
  };
}

/** Runs `work` with a Chromium whose limit on history writes is lifted. */
export async function withChromium<Result>(work: (open: Open) => Promise<Result>): Promise<Result> {
  const executablePath =
    !process.env.WAYSIDE_CHROMIUM && existsSync(SHELL) ? SHELL : findExecutable("chromium");
  if (!executablePath) throw new Error("Install Chromium, or give its path in WAYSIDE_CHROMIUM.");

  let current = { script: "", targetId: "" };
  const server = createServer(({ url }, response) => {
    const [type, body] =
      url === "/module.js" ? ["text/javascript", current.script] : ["text/html", "<!doctype html><body>"];
    response.writeHead(200, { "content-type": type, "cache-control": "no-store", ...ISOLATED }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;

  // Puppeteer's own pages are told of every history entry, which costs more than making it.
  const browser = await launch({
    args: launchOptions.chromium.args,
    executablePath,
    targetFilter: (target) => target.type() === "browser",
    waitForInitialPage: false,
  });
  const root = await browser.target().createCDPSession();
  console.log(`\n${await browser.version()}`);

  try {
    return await work(async (script) => {
      if (current.targetId) await root.send("Target.closeTarget", { targetId: current.targetId });
      const { targetId } = await root.send("Target.createTarget", { url: "about:blank" });
      current = { script, targetId };
      const client = await (root.connection() as Connection).createSession({
        targetId,
      } as Protocol.Target.TargetInfo);
      await client.send("Page.enable");
      const loaded = new Promise((resolve) => client.once("Page.loadEventFired", resolve));
      await client.send("Page.navigate", { url });
      await loaded;
      await client.send("Page.disable");
      return toTab(client);
    });
  } finally {
    await browser.close();
    server.close();
  }
}
