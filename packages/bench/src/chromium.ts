import { existsSync } from "node:fs";
import { type CDPSession, type Connection, launch, type Protocol } from "puppeteer-core";
import { findExecutable } from "../../e2e/src/browsers/engines.ts";
import { launchOptions } from "../../e2e/src/browsers/puppeteer.ts";
import { type Site, startServer } from "./site.ts";

/** A tab that has loaded a site. */
export interface Tab {
  client: CDPSession;
  /** Evaluates an expression in the page, and waits for its promise. */
  run(expression: string): Promise<number>;
}

/** Opens a tab at a path of `site`, or of the server at that origin, and closes the one before. */
export type Open = (site: Site | string, path?: string) => Promise<Tab>;

/** The full browser spends milliseconds of its own on each history entry, which hides the routers. */
const SHELL = "/usr/bin/chromium-headless-shell";

function toTab(client: CDPSession): Tab {
  return {
    client,
    async run(expression): Promise<number> {
      const { result, exceptionDetails } = await client.send("Runtime.evaluate", {
        expression,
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

  // Puppeteer's own pages are told of every history entry, which costs more than making it.
  const browser = await launch({
    args: launchOptions.chromium.args,
    executablePath,
    targetFilter: (target) => target.type() === "browser",
    waitForInitialPage: false,
  });
  const root = await browser.target().createCDPSession();
  const server = await startServer();
  let lastTarget: string | undefined;
  console.log(`\n${await browser.version()}`);

  try {
    return await work(async (site, path = "/") => {
      if (lastTarget) await root.send("Target.closeTarget", { targetId: lastTarget });
      const { targetId } = await root.send("Target.createTarget", { url: "about:blank" });
      lastTarget = targetId;
      if (typeof site !== "string") server.serve(site);
      const client = await (root.connection() as Connection).createSession({
        targetId,
      } as Protocol.Target.TargetInfo);
      await client.send("Page.enable");
      const loaded = new Promise((resolve) => client.once("Page.loadEventFired", resolve));
      await client.send("Page.navigate", { url: (typeof site === "string" ? site : server.origin) + path });
      await loaded;
      await client.send("Page.disable");
      return toTab(client);
    });
  } finally {
    await browser.close();
    server.close();
  }
}
