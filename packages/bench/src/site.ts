import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";

/** What a tab is served. */
export interface Site {
  /** The document at every path that has no extension. */
  html: string;
  /** Scripts and JSON, by path. */
  files: Record<string, string>;
  /** Milliseconds to add to every request. */
  delay?: number;
  /** Has the answers gzipped, and take turns on one line of this speed. */
  bitsPerSecond?: number;
  /** Gives the page a finer clock. Its load then includes the start of a new process. */
  isIsolated?: boolean;
}

/** An HTTP/1.1 server on loopback. */
export interface SiteServer {
  origin: string;
  /** Replaces the site that is served. */
  serve(site: Site): void;
  close(): void;
}

const TYPES: Record<string, string> = {
  "": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
};

const ISOLATED = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

/** The start of a document. Its icon is inline, since a request for one would take up a connection. */
export const HEAD = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">';

/** An empty page in which the exports of `script` are the global `bench`. */
export function moduleSite(script: string): Site {
  return {
    html: `${HEAD}<script type="module">import * as bench from "/module.js"; window.bench = bench</script><body>`,
    files: { "/module.js": script },
    isIsolated: true,
  };
}

export async function startServer(): Promise<SiteServer> {
  let site: Site = { html: "", files: {} };
  /** Kept, so that compressing is timed only in the round that warms up. */
  const compressed = new Map<string, Buffer>();
  /** When the line will have carried all that it has been given. */
  let freeAt = 0;

  async function carry(body: string, bitsPerSecond: number): Promise<Buffer> {
    const bytes = compressed.get(body) ?? gzipSync(body, { level: 9 });
    compressed.set(body, bytes);
    const now = performance.now();
    freeAt = Math.max(freeAt, now) + (1000 * 8 * bytes.length) / bitsPerSecond;
    await sleep(freeAt - now);
    return bytes;
  }

  const server = createServer(async ({ url = "/" }, response) => {
    const extension = extname(url);
    const body = extension ? site.files[url] : site.html;
    const headers = {
      "content-type": TYPES[extension],
      "cache-control": "no-store",
      ...(site.isIsolated && ISOLATED),
    };
    if (site.delay) await sleep(site.delay);
    if (body === undefined) response.writeHead(404).end();
    else if (!site.bitsPerSecond) response.writeHead(200, headers).end(body);
    else
      response
        .writeHead(200, { ...headers, "content-encoding": "gzip" })
        .end(await carry(body, site.bitsPerSecond));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    serve(next): void {
      site = next;
    },
    close: () => server.close(),
  };
}
