import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import getPort from "get-port";
import { vi } from "vitest";
import { windowSize } from "./driver.ts";

/** A running WebKitWebDriver. */
export interface WebKitProcess {
  port: number;
  stop(): void;
}

/** Starts WebKitWebDriver on a display of its own, since WebKitGTK has no headless mode. */
export async function startWebKitProcess(executable: string): Promise<WebKitProcess> {
  const children: ChildProcess[] = [];
  const stop = (): void => {
    process.off("exit", stop);
    for (const child of children) child.kill();
  };
  process.on("exit", stop);

  try {
    const screen = `${windowSize.width}x${windowSize.height + 100}x24`;
    const xvfb = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", screen], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    children.push(xvfb);
    const [display] = await once(createInterface(xvfb.stdout), "line");

    const port = await getPort({ host: "127.0.0.1" });
    const driver = spawn(executable, [`--port=${port}`, "--host=127.0.0.1"], {
      stdio: "ignore",
      env: {
        ...process.env,
        DISPLAY: `:${display}`,
        GDK_BACKEND: "x11",
        NO_AT_BRIDGE: "1",
      },
    });
    children.push(driver);

    await vi.waitFor(() => fetch(`http://127.0.0.1:${port}/status`), { timeout: 20_000 });
    return { port, stop };
  } catch (error) {
    stop();
    throw error;
  }
}
