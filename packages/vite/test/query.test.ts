import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { minify } from "../../tooling/bundle-size.ts";
import { addSchemaLibraries, inRoutes } from "./project.ts";
import { serve } from "./serve.ts";

const schema = `
  import { z } from "zod";
  export const search = z.object({
    q: z.string().optional(),
    page: z.coerce.number().optional(),
    tags: z.array(z.string()).default([]),
    open: z.stringbool().optional(),
    since: z.coerce.date().optional(),
    after: z.coerce.bigint().optional(),
  });`;

test("what href writes is what the page's loader and useSearch read", async () => {
  const { root, load } = await serve(
    inRoutes({
      "find/[in].data.ts": `${schema}
        import { parseSearch } from "@wayside/preact";
        export const load = ({ searchParams, context }) => void (context.parsed = parseSearch(search, searchParams));`,
      "find/[in].tsx": `
        import { usePageContext, useSearch } from "@wayside/preact";
        import { search } from "./[in].data";
        export default function Find({ params }) {
          Object.assign(usePageContext(), { params, used: useSearch(search)[0] });
          return null;
        }`,
    }),
  );
  addSchemaLibraries(root);
  const { href, render } = await load();
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.stringMatching(/^[?#&=+%/ a2]*$/));
  const queries = fc.record(
    {
      q: text,
      page: fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
      tags: fc.array(text, { maxLength: 3 }),
      open: fc.boolean(),
      since: fc.date({ noInvalidDate: true }),
      after: fc.bigInt(),
    },
    { requiredKeys: ["tags"], noNullPrototype: true },
  );
  await fc.assert(
    fc.asyncProperty(queries, async (query) => {
      const seen = {};
      await render(href("/find/:in", { in: "a?b" }, query), seen);
      expect(seen).toEqual({ params: { in: "a?b" }, parsed: query, used: query });
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a query with nothing to write adds nothing to the path", async () => {
  const { href } = await (await serve(inRoutes({ "index.tsx": "export default () => null" }))).load();
  expect(href("/", undefined, { a: null, b: undefined, c: [] })).toBe("/");
  expect(href("/", {}, undefined)).toBe("/");
  expect(href("/", {}, { a: "", b: 0, c: false })).toBe("/?a=&b=0&c=false");
});

test("href brings nothing that reads a query or holds a table", async () => {
  const starter = fileURLToPath(new URL("../../starter", import.meta.url));
  const { inputs } = await minify('export { href } from "@wayside/vite/runtime"', starter);
  const files = Object.keys(inputs).join();
  expect(files).toContain("runtime/href");
  expect(files).not.toMatch(/parse-search|runtime\/table|signals/);
});
