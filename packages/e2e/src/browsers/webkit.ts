import { vi } from "vitest";
import WebDriver, { type Client } from "webdriver";
import { type Browser, type Modifier, type NamedKey, type Point, type Tab, windowSize } from "./driver.ts";
import { webKitErrors } from "./webkit-errors.ts";
import { startWebKitProcess } from "./webkit-process.ts";

const keyCodes: Record<Modifier | NamedKey, string> = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE006",
  Shift: "\uE008",
  Control: "\uE009",
  Alt: "\uE00A",
  Escape: "\uE00C",
  Space: "\uE00D",
  PageUp: "\uE00E",
  PageDown: "\uE00F",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Meta: "\uE03D",
};

/** Starts WebKitGTK's MiniBrowser, which the driver finds by itself. */
export async function launchWebKit(executable: string): Promise<Browser> {
  const driver = await startWebKitProcess(executable);
  const client = await WebDriver.newSession({
    hostname: "127.0.0.1",
    port: driver.port,
    logLevel: "silent",
    connectionRetryCount: 0,
    capabilities: {},
  }).catch((error: unknown) => {
    driver.stop();
    throw error;
  });
  // Closing the last window would end the session, so the first one stays blank and open.
  const home = await client.getWindowHandle();

  return {
    async openTab(): Promise<Tab> {
      const { handle } = await client.createWindow("window");
      await client.switchToWindow(handle);
      await client.setWindowRect(0, 0, windowSize.width, windowSize.height);
      webKitErrors.length = 0;
      return createTab(client, home);
    },
    // The browser goes with its display. Ending the session first can take longer than a worker is given.
    close: async () => driver.stop(),
  };
}

function createTab(client: Client, home: string): Tab {
  const keyboard = (actions: object[]): Promise<void> =>
    client.performActions([{ type: "key", id: "keyboard", actions }]);
  const mouse = (actions: object[]): Promise<void> =>
    client.performActions([{ type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions }]);
  const down = (value: string): object => ({ type: "keyDown", value });
  const up = (value: string): object => ({ type: "keyUp", value });
  // This driver types a capital only while Shift is down.
  const stroke = (key: string): object[] =>
    /[A-Z~!@#$%^&*()_+{}|:"<>?]/.test(key)
      ? [down(keyCodes.Shift), down(key), up(key), up(keyCodes.Shift)]
      : [down(key), up(key)];
  const move = (to: Point): object => ({ type: "pointerMove", duration: 0, ...to });

  async function holding(modifiers: Modifier[], action: () => Promise<void>): Promise<void> {
    const codes = modifiers.map((key) => keyCodes[key]);
    if (codes.length > 0) await keyboard(codes.map(down));
    await action();
    if (codes.length > 0) await keyboard(codes.map(up));
  }

  return {
    errors: webKitErrors,
    async goto(url): Promise<void> {
      // The driver may answer before the new document has loaded, or even while the old one is there.
      const isJump = `(window.e2eLeaving = true) && arguments[0].startsWith(location.href.split("#")[0] + "#")`;
      const staysInDocument = await client.executeScript(`return ${isJump}`, [url]);
      await client.navigateTo(url);
      const hasLoaded = `return ${staysInDocument} || (!window.e2eLeaving && document.readyState === "complete")`;
      // A page may go on to another at once, which cuts a script short. `waitFor` asks again after a failure.
      const check = async (): Promise<void> => {
        if (!(await client.executeScript(hasLoaded, [])))
          throw new Error(`Gave up waiting for ${url} to load`);
      };
      await vi.waitFor(check, { timeout: 20_000, interval: 10 });
    },
    run: async (expression) => String(await client.executeScript(`return ${expression}`, [])),
    moveMouse: (to) => mouse([move(to)]),
    click(at, button, modifiers): Promise<void> {
      // It presses the button that it is given, then releases the left one, which makes a plain click.
      if (button !== "left") throw new Error("WebKit's driver can only click with the left button.");
      const actions = [move(at), { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }];
      return holding(modifiers, () => mouse(actions));
    },
    type: (text) => keyboard([...text].flatMap(stroke)),
    press: (key, modifiers) => holding(modifiers, () => keyboard([down(keyCodes[key]), up(keyCodes[key])])),
    screenshot: async () => Buffer.from(await client.takeScreenshot(), "base64"),
    async close(): Promise<void> {
      await client.deleteAllCookies();
      for (const handle of await client.getWindowHandles()) {
        if (handle === home) continue;
        await client.switchToWindow(handle);
        await client.closeWindow();
      }
      await client.switchToWindow(home);
    },
  };
}
