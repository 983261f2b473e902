import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { afterAll, beforeAll } from "vitest";
import { reportingWebKitErrors } from "../browsers/webkit-errors.ts";
import type { Handler } from "./handler.ts";

/** A server on loopback. */
export interface Site {
  /** The full URL for a path on this server. */
  url(path?: string): string;
  /** The path and query of each request so far. Empty it to start counting. */
  readonly requests: string[];
}

/** Serves the handler that `setUp` gives, on a free port, for the enclosing file or `describe`. */
export function serveSite(setUp: () => Handler | Promise<Handler>): Site {
  const server = createServer();
  const requests: string[] = [];

  beforeAll(async () => {
    const handler = await setUp();
    const logged = reportingWebKitErrors((request) => {
      const { pathname, search } = new URL(request.url);
      requests.push(pathname + search);
      return handler(request);
    });
    server.on("request", getRequestListener(logged, { overrideGlobalObjects: false }));
    await once(server.listen(0, "127.0.0.1"), "listening");
  });
  afterAll(() => {
    server.close();
    server.closeAllConnections();
  });

  return {
    requests,
    url: (path = "/") => `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`,
  };
}
