import { readFileSync, renameSync, statSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { createProject, inRoutes, wraps } from "../../vite/test/project.ts";
import { inEachBrowser, serveWithVite } from "../src/index.ts";

const counter = (text: string) => `
  import { useState } from "preact/hooks";
  import { Link, usePageData } from "@wayside/preact";
  import { href } from "virtual:wayside/routes";
  import { load } from "./index.data";
  export default function Counter() {
    const [count, setCount] = useState(0);
    return <>
      <h1>${text} {count} {usePageData(load)}</h1>
      <button onClick={() => setCount(count + 1)}>more</button>
      <Link href={href("/other")}>other</Link>
    </>;
  }`;
const loader = (text: string) =>
  `import { word } from "./_word"; export const load = async () => "${text} " + word;`;
const word = (text: string) => `export const word = "${text}";`;
const heading = (text: string) =>
  `export default function Page() { return <h1>{${JSON.stringify(text)}}</h1>; }`;
const ODD = `it's a ${process.platform === "win32" ? "" : '"'}café (1) & $& [name]`;
const showsData = "export default function Page({ data }) { return <h1>{data}</h1>; }";

const project = createProject({
  "vite.config.js": `import preact from "@preact/preset-vite"; import { wayside } from "@wayside/vite";
    import { statSync } from "node:fs";
    // By default the watcher drops a change that comes within 50 ms of the last, as only a test's would.
    const watch = { awaitWriteFinish: { stabilityThreshold: 20, pollInterval: 10 } };
    // Notes each file's time once Vite has dealt with it, for the last of its environments.
    const seen = {};
    const witness = {
      name: "witness",
      enforce: "post",
      hotUpdate({ file }) {
        if (this.environment.name === "ssr") seen[file] = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
      },
      configureServer({ middlewares }) {
        middlewares.use("/seen", (_, response) => response.end(JSON.stringify(seen)));
      },
    };
    export default { cacheDir: ".cache", plugins: [preact(), wayside(), witness], server: { watch } };`,
  "index.html": `<!doctype html><head><meta charset="utf-8"><script>
    window.warnings = [];
    console.debug = (text) => (window.isConnected ||= text === "[vite] connected.");
    console.warn = (text) => warnings.push(text);
    </script><script type="module" src="/src/main.tsx"></script></head><body></body>`,
  "src/main.tsx": `import { render } from "preact"; import { HistoryRouter, RouterView } from "@wayside/preact";
    import { routes } from "virtual:wayside/routes";
    render(<HistoryRouter><RouterView routes={routes} /></HistoryRouter>, document.body);`,
  ...inRoutes({
    "_fallback.tsx": heading("missing"),
    "other.tsx": heading("other"),
    [`${ODD}.tsx`]: showsData,
    [`${ODD}.data.ts`]: loader("odd"),
    "_word.ts": word("one"),
  }),
});
afterAll(() => project.remove());
const site = serveWithVite(project.root);

const write = (files: Record<string, string>) => project.write(inRoutes(files));
/** Writes files for a page that is yet to be opened. An update that comes as a page loads is lost on it. */
async function prepare(files: Record<string, string>) {
  write(files);
  const paths = Object.keys(files).map((name) => join(project.root, "src/routes", name));
  const times = paths.map((path) => [path.replaceAll("\\", "/"), statSync(path).mtimeMs]);
  await expect
    .poll(async () => (await fetch(site.url("/seen"))).json())
    .toMatchObject(Object.fromEntries(times));
}
const declarations = () => readFileSync(join(project.root, "src/wayside-routes.d.ts"), "utf8");

const overlay = () => document.querySelector("vite-error-overlay")?.shadowRoot?.textContent;

inEachBrowser((page, engine) => {
  const expectHeading = (text: string) =>
    page.waitFor((text) => document.querySelector("h1")?.textContent === text, text);
  async function open(path: string, text: string) {
    await page.goto(site.url(path));
    await expectHeading(text);
    await page.waitFor(() => Reflect.get(window, "isConnected"));
  }

  test("editing a page keeps its state, and editing its loader, or what that imports, loads again", async () => {
    await prepare({
      "index.tsx": counter("first"),
      "index.data.ts": loader(engine),
      "_word.ts": word("one"),
    });
    await open("/", `first 0 ${engine} one`);
    await page.click("button");

    write({ "index.tsx": counter("second") });
    await expectHeading(`second 1 ${engine} one`);
    write({ "index.data.ts": loader("edited") });
    await expectHeading("second 1 edited one");
    write({ "_word.ts": word("two") });
    await expectHeading("second 1 edited two");

    await page.click("a");
    await expectHeading("other");
    await page.back();
    await expectHeading("second 0 edited two");
    expect(await page.evaluate(() => Reflect.get(window, "warnings"))).toEqual([]);

    await page.reload();
    await expectHeading("second 0 edited two");
  });

  test("a layout's loader, a syntax error and a page that throws are all mended in place", async () => {
    const team = (text: string) => `export const load = async () => "${text}";`;
    const member = (body = "") =>
      `export default function Member({ data }) { ${body} return <h1>{data}</h1>; }`;
    const inTeam = (name: string, text: string) => write({ [`team-${engine}/${name}`]: text });
    await prepare({
      [`team-${engine}/_layout.tsx`]: wraps("team"),
      [`team-${engine}/_error.tsx`]: heading("failed"),
      [`team-${engine}/_layout.data.ts`]: team("one"),
      [`team-${engine}/member.tsx`]: member(),
      [`team-${engine}/member.data.ts`]:
        'import { load as team } from "./_layout.data"; export const load = ({ dataOf }) => dataOf(team);',
    });
    await open(`/team-${engine}/member`, "one");
    await page.evaluate(() => Reflect.set(window, "heading", document.querySelector("h1")));

    inTeam("_layout.data.ts", team("two"));
    await expectHeading("two");
    inTeam("_layout.data.ts", "export (");
    await page.waitFor(overlay);
    inTeam("_layout.data.ts", team("three"));
    await expectHeading("three");
    expect(await page.evaluate(() => Reflect.get(window, "heading")?.isConnected)).toBe(true);

    inTeam("member.tsx", member("throw new Error();"));
    await expectHeading("failed");
    inTeam("member.tsx", member());
    await expectHeading("three");
    expect(await page.evaluate(() => "heading" in window)).toBe(true);
  });

  test("editing a `search` schema reads the query again, in the loader and in the page, with no reload", async () => {
    const data = (key: string) => `
      import { parseSearch } from "@wayside/preact";
      export const search = { "~standard": { validate: (query) => ({ value: { word: query.${key} } }) } };
      export const load = ({ searchParams }) => parseSearch(search, searchParams).word;`;
    await prepare({
      [`find-${engine}.data.ts`]: data("a"),
      [`find-${engine}.tsx`]: `
        import { useSearch } from "@wayside/preact";
        import { search } from "./find-${engine}.data";
        export default function Find({ data }) { return <h1>{data} {useSearch(search)[0].word}</h1>; }`,
    });
    await open(`/find-${engine}?a=one&b=two`, "one one");
    await page.evaluate(() => Reflect.set(window, "isSameDocument", true));
    write({ [`find-${engine}.data.ts`]: data("b") });
    await expectHeading("two two");
    expect(await page.evaluate(() => "isSameDocument" in window)).toBe(true);
  });

  test("a name with spaces, quotes and other letters is served, and its loader can be edited", async () => {
    await prepare({ [`${ODD}.data.ts`]: 'export const load = () => "odd"' });
    await open(`/${ODD}`, "odd");
    write({ [`${ODD}.data.ts`]: `export const load = () => "odd in ${engine}"` });
    await expectHeading(`odd in ${engine}`);
  });

  test("a file that is added, renamed or removed takes effect, and a mistake leaves the page as it is", async () => {
    await open(`/${engine}/new`, "missing");
    write({ [`${engine}/new.tsx`]: heading("added") });
    await expectHeading("added");
    expect(declarations()).toContain(`"/${engine}/new"`);

    write({ [`${engine}/new/index.tsx`]: heading("twin") });
    expect(await page.waitFor(overlay)).toContain(`${engine}/new.tsx and src/routes/${engine}/new/index.tsx`);
    expect(await page.text("h1")).toBe("added");

    const folder = join(project.root, "src/routes", engine);
    renameSync(join(folder, "new.tsx"), join(folder, "old.tsx"));
    await expectHeading("twin");
    project.remove(`src/routes/${engine}`);
    await expectHeading("missing");
  });
});
