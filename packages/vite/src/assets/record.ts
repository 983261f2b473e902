import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Links } from "./links.js";

/** Short, the same on every machine, and no giveaway of a file's name. */
export function keyOf(text: string): string {
  return createHash("sha256").update(text).digest("base64url").slice(0, 8);
}

/** Where a client build leaves its Links for the server build. An app may be built for several bases. */
export function recordPath(cacheDir: string, base: string): string {
  return join(cacheDir, `wayside-links-${keyOf(base)}.json`);
}

export function readRecord(path: string): Links {
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}

export function writeRecord(path: string, links: Links): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(links));
}
