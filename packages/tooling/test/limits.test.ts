import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

test("in production and 96 MB, each limit is refused and what is just below it works", {
  timeout: 60_000,
}, () => {
  const program = fileURLToPath(new URL("limits-program.js", import.meta.url));
  const env = { ...process.env, NODE_ENV: "production" };
  const output = execFileSync(process.execPath, ["--max-old-space-size=96", program], {
    env,
    encoding: "utf8",
    timeout: 50_000,
  });
  expect(JSON.parse(output)).toEqual({
    hugeUrl: "url-too-long",
    longestUrl: 65_536,
    manyDots: "/",
    manySlashes: "/a/",
    hardPattern: null,
    longQuery: 200,
    twentyRedirects: "/20",
    moreRedirects: "too-many-redirects",
    hundredViews: 200,
    moreViews: "too-many-views",
    endlessChildren: "too-many-views",
  });
});
