import { PatternRoute, page, parseSearch, RouterView } from "@wayside/preact";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { takeLogged } from "../../tooling/test-setup.ts";
import { mountAt } from "./support.tsx";

const fields = { page: z.coerce.number().int().min(1).default(1), tags: z.array(z.string()).default([]) };
const valibot = v.object({
  page: v.optional(v.pipe(v.string(), v.transform(Number), v.minValue(1)), "1"),
  tags: v.optional(v.array(v.string()), []),
});
const schemas = Object.entries({ zod: z.object(fields), valibot });

test.each(schemas)("with %s, it reads as useSearch does", (_, schema) => {
  const read = (search: string) => parseSearch(schema, new URLSearchParams(search));
  expect(read("page=2&page=3&tags=a+b&other")).toEqual({ page: 2, tags: ["a b"] });
  expect(read("page=0&tags=a&tags=b")).toEqual({ page: 1, tags: ["a", "b"] });
});

test("a required field that is missing is a clear error, and so is a schema that waits", () => {
  const none = new URLSearchParams();
  expect(() => parseSearch(z.object({ q: z.string() }), none)).toThrow("bad-search");
  expect(() =>
    parseSearch(
      z.object({}).refine(async () => true),
      none,
    ),
  ).toThrow("async-schema");
});

test("a query whose first key starts with a question mark keeps it", () => {
  expect(parseSearch(z.looseObject({}), new URLSearchParams("??a=1"))).toEqual({ "?a": "1" });
});

async function loadsOver(schema, ...queries: string[]) {
  const load = vi.fn(({ searchParams }) => parseSearch(schema, searchParams));
  const app = mountAt("/", <RouterView routes={[page(new PatternRoute("/"), { load })]} />);
  for (const query of queries) await app.go(query);
  return load.mock.results.map(({ value }) => structuredClone(value));
}

test.each(schemas)("with %s, a loader runs again for the schema's keys and no others", async (_, schema) => {
  expect(await loadsOver(schema, "?open=1", "?open=1&page=2", "?page=2", "?page=2&tags=a")).toEqual([
    { page: 1, tags: [] },
    { page: 2, tags: [] },
    { page: 2, tags: ["a"] },
  ]);
});

test.each([
  ["keeps unknown keys", z.looseObject({})],
  ["gives its input back", { "~standard": { validate: (value) => ({ value }) } }],
])("with a schema that %s, it runs again for any key", async (_, schema) => {
  expect(await loadsOver(schema, "?a=1", "?b=2")).toEqual([{}, { a: "1" }, { b: "2" }]);
});

test("a loader that reads some keys and sends the whole query is warned of, and a copy has it run again", async () => {
  const send = vi.fn();
  const unseen = ({ searchParams }) => send(parseSearch(valibot, searchParams), { body: searchParams });
  const copied = ({ searchParams }) =>
    send(searchParams.get("page"), { body: new URLSearchParams([...searchParams]) });
  const show = (load) => mountAt("/", <RouterView routes={[page(new PatternRoute("/"), { load })]} />);
  show(unseen);
  expect(takeLogged()).toEqual([expect.stringContaining("unseen-query: /")]);
  await show(copied).go("?other=1");
  expect(`${send.mock.lastCall[1].body}`).toBe("other=1");
});
