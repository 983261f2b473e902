import { posix } from "node:path";
import { getMimeType } from "hono/utils/mime";
import { type BundleOptions, bundleFixture } from "./bundle.ts";
import { type Site, serveSite } from "./site.ts";

/** What to serve with a fixture. */
export interface FixtureOptions extends BundleOptions {
  /** Markup before the script; `<div id="app"></div>` by default. */
  body?: string;
  /** More fixtures, each built separately, by the path to serve it at: `{ "/a/bundle.js": "a" }`. */
  bundles?: Record<string, string>;
  /** Sees each request first. It may answer, or wait and then return nothing to let it through. */
  handle?: (request: Request, url: URL) => Response | undefined | Promise<Response | undefined>;
}

/**
 * Serves `fixtures/NAME.tsx` as `/assets/main.js`, with its chunks beside it. Any other path gets a
 * page that loads it, except that an unknown script is a 404.
 */
export function serveFixture(name: string, options: FixtureOptions = {}): Site {
  const { body = '<div id="app"></div>', bundles, handle } = options;
  const html = `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>${name}</title><link rel="icon" href="data:,"></head>
<body>${body}<script type="module" src="/assets/main.js"></script></body>
</html>`;

  return serveSite(async () => {
    const files = new Map<string, string>();
    for (const [path, fixture] of Object.entries({ "/assets/main.js": name, ...bundles })) {
      for (const [file, text] of await bundleFixture(fixture, options)) {
        const isEntry = file === `${posix.basename(fixture)}.js`;
        files.set(isEntry ? path : posix.join(posix.dirname(path), file), text);
      }
    }

    return async (request) => {
      const url = new URL(request.url);
      const answer = await handle?.(request, url);
      if (answer) return answer;

      const file = files.get(url.pathname);
      if (file === undefined && url.pathname.endsWith(".js")) return new Response(null, { status: 404 });
      const type = (file !== undefined && getMimeType(url.pathname)) || "text/html; charset=utf-8";
      return new Response(file ?? html, { headers: { "content-type": type } });
    };
  });
}
