import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { createProject, inRoutes, shows, wraps } from "../../vite/test/project.ts";
import { run } from "../src/checkout.ts";
import { inEachBrowser, serveSite } from "../src/index.ts";
import { folderHandler } from "../src/sites/folder.ts";

const loader = (name: string) =>
  `export const load = async () => (await fetch("/api/${name}", { cache: "no-store" })).text();`;

const project = createProject({
  "vite.config.js": `import preact from "@preact/preset-vite"; import { wayside } from "@wayside/vite";
    export default { cacheDir: ".cache", plugins: [preact(), wayside()] };`,
  "index.html":
    '<!doctype html><head><script type="module" src="/src/main.tsx"></script></head><body></body>',
  "src/main.tsx": `import { render } from "preact"; import { HistoryRouter, RouterView } from "@wayside/preact";
    import { routes } from "virtual:wayside/routes";
    render(<HistoryRouter><RouterView routes={routes} /></HistoryRouter>, document.body);`,
  ...inRoutes({
    "_layout.tsx": wraps("root"),
    "teams/[team]/_layout.tsx": wraps("team"),
    "teams/[team]/_layout.data.ts": loader("team"),
    "teams/[team]/members.tsx": shows("members"),
    "teams/[team]/members.data.ts": loader("ada"),
  }),
});
afterAll(() => project.remove());

/** What answers each request for a level's code or data, which waits until then. */
const held: (() => void)[] = [];

const site = serveSite(async () => {
  await run(project.root, process.execPath, "node_modules/vite/bin/vite.js", "build");
  const files = folderHandler(join(project.root, "dist"));
  return async (request) => {
    const { origin, pathname } = new URL(request.url);
    if (/^\/(api\/|assets\/(_layout|members))/.test(pathname)) {
      await new Promise<void>((resolve) => held.push(resolve));
    }
    if (pathname.startsWith("/api/")) return new Response(pathname.slice(5));
    return files(pathname.startsWith("/teams/") ? new Request(origin) : request);
  };
});

inEachBrowser((page) => {
  test("a deep link asks for the code of three levels and the data of two before any has come", async () => {
    // A browser may put off its `load` event until the chunks are there.
    const loading = page.goto(site.url("/teams/9/members"));
    await expect.poll(() => held.length).toBe(5);
    for (const answer of held.splice(0)) answer();
    await loading;
    await expect.poll(() => page.text("body")).toBe("root(team(members team=9 ada))");
  });
});
