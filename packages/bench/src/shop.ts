import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { wayside } from "@wayside/vite";
import { createBuilder } from "vite";

/** Builds the app in `shop` as a user would, and runs `work` while a process of its own serves it. */
export async function withShop(work: (origin: string) => Promise<void>): Promise<void> {
  const outDir = mkdtempSync(join(tmpdir(), "wayside-shop-"));
  try {
    const builder = await createBuilder({
      root: fileURLToPath(new URL("../shop", import.meta.url)),
      configFile: false,
      logLevel: "warn",
      plugins: [wayside({ server: "src/server.tsx" })],
      build: { outDir, emptyOutDir: true },
    });
    await builder.buildApp();
    writeFileSync(join(outDir, "package.json"), '{ "type": "module" }');
    const server = fork(join(outDir, "server/server.js"), { cwd: outDir, execArgv: ["--expose-gc"] });
    const [port] = await once(server, "message");
    await work(`http://127.0.0.1:${port}`).finally(() => server.kill());
  } finally {
    rmSync(outDir, { recursive: true });
  }
}
