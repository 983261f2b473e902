import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeEach } from "vitest";
import { root } from "../checkout.ts";
import type { Handler } from "../sites/handler.ts";
import { type Site, serveSite } from "../sites/site.ts";

const prefixes = { history: "", hash: "/#", subdirectory: "/app", ssr: "" };
const dist = join(root, "packages/demo/dist");

/** The built demo on its own server. */
export interface Demo extends Site {
  /** What follows the origin in the address of one of the app's paths. */
  address(path: string): string;
  /** The full URL of one of the app's paths. */
  at(path: string): string;
  /** Stands between the browser and the demo's server, for the current test. */
  intercept?: (request: Request, next: Handler) => Response | Promise<Response>;
}

/** Serves the built demo, with its data reset for each test. */
export function serveDemo(mode: keyof typeof prefixes): Demo {
  let handler: Handler;
  const site = serveSite(() => (request) => demo.intercept?.(request, handler) ?? handler(request));
  const demo: Demo = {
    ...site,
    address: (path) => prefixes[mode] + path,
    at: (path) => site.url(demo.address(path)),
  };

  beforeEach(async () => {
    const { createSite } = await import(pathToFileURL(join(dist, "server/site.js")).href);
    handler = createSite(mode, dist).fetch;
    demo.intercept = undefined;
    site.requests.length = 0;
  });

  return demo;
}

/** An `intercept` that turns JavaScript off, in the same way in every engine. */
export async function withoutScripts(request: Request, next: Handler): Promise<Response> {
  const response = await next(request);
  response.headers.set("content-security-policy", "script-src 'none'");
  return response;
}
