import { type BrowserContext, type LaunchOptions, launch, type Page } from "puppeteer-core";
import { type Browser, type Modifier, type Tab, windowSize } from "./driver.ts";

/** How each browser is started. */
export const launchOptions: Record<"chromium" | "firefox", LaunchOptions> = {
  chromium: {
    browser: "chrome",
    // Puppeteer lifts the limit on history writes, which users' browsers have.
    ignoreDefaultArgs: ["--disable-ipc-flooding-protection"],
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      // Each new window would start up to three processes that no page uses.
      "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess",
      "--disable-gpu",
      "--disable-quic",
      "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
      // Chromium refuses to start its sandbox as root.
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ],
  },
  firefox: {
    browser: "firefox",
    extraPrefsFirefox: {
      // The recommended automation preferences lift the limit on history writes.
      "remote.prefs.recommended": false,
      "network.dns.disabled": true,
      "network.proxy.type": 0,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "browser.newtabpage.enabled": false,
      "browser.preonboarding.enabled": false,
      "termsofuse.bypassNotification": true,
      "dom.ipc.processPrelaunch.enabled": false,
    },
  },
};

/** Starts Chromium or Firefox, headless. */
export async function launchPuppeteer(
  engine: "chromium" | "firefox",
  executablePath: string,
): Promise<Browser> {
  const browser = await launch({ ...launchOptions[engine], executablePath, defaultViewport: windowSize });
  return {
    openTab: async () => openTab(await browser.createBrowserContext(), engine),
    close: () => browser.close(),
  };
}

/**
 * Runs script in whichever document Chromium has now. `page.evaluate` names the last one that Puppeteer
 * heard of, and a test's server can hear from a new document before Puppeteer does.
 */
async function runInCurrentDocument(page: Page): Promise<Tab["run"]> {
  const session = await page.createCDPSession();
  return async (expression) => {
    const { result, exceptionDetails } = await session.send("Runtime.evaluate", {
      expression,
      awaitPromise: true,
      userGesture: true,
    });
    if (exceptionDetails) throw new Error(result.description ?? exceptionDetails.text);
    return String(result.value);
  };
}

async function openTab(context: BrowserContext, engine: "chromium" | "firefox"): Promise<Tab> {
  const page = await context.newPage();
  const errors: string[] = [];
  page.on("pageerror", (error) => {
    const message = error instanceof Error ? error.message : String(error);
    // Firefox logs this as an error even when the page catches the exception that goes with it.
    if (!message.startsWith("Too many calls to Location or History APIs")) errors.push(message);
  });
  // As WebDriver does with "Leave this page?". It fails if the tab has closed meanwhile.
  page.on("dialog", (dialog) => dialog.accept().catch(() => {}));

  async function holding(modifiers: Modifier[], action: () => Promise<void>): Promise<void> {
    for (const key of modifiers) await page.keyboard.down(key);
    await action();
    for (const key of modifiers) await page.keyboard.up(key);
    // A modified click may have opened another tab in front.
    if (modifiers.length > 0) await page.bringToFront();
  }

  return {
    errors,
    goto: async (url) => void (await page.goto(url)),
    run:
      engine === "chromium"
        ? await runInCurrentDocument(page)
        : async (expression) => String(await page.evaluate(expression)),
    moveMouse: ({ x, y }) => page.mouse.move(x, y),
    click: ({ x, y }, button, modifiers) => holding(modifiers, () => page.mouse.click(x, y, { button })),
    type: (text) => page.keyboard.type(text),
    press: (key, modifiers) => holding(modifiers, () => page.keyboard.press(key)),
    screenshot: () => page.screenshot(),
    close: () => context.close(),
  };
}
