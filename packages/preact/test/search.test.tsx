import { formatSearch, page, RouterView, StaticRoute, useSearch, useSearchParam } from "@wayside/preact";
import { options } from "preact";
import { useState } from "preact/hooks";
import * as v from "valibot";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import { controlled, idle, mountAt } from "./support.tsx";

function mountHook<Result>(url: string, use: () => Result) {
  const hook = { current: undefined as Result };
  const Probe = () => {
    hook.current = use();
    return null;
  };
  const app = mountAt(url, <Probe />);
  return { ...app, hook, url: () => app.router.location.value.url };
}

describe("useSearchParam", () => {
  test("updates in one tick compose, keep the other keys, fragment and state, and replace", async () => {
    const app = mountHook("/", () => [useSearchParam("a"), useSearchParam("n")]);
    app.router.replace("/list?keep=x#part", { state: "s" });
    const [[, setA], [, setN]] = app.hook.current;
    setA("a&b=1");
    setN((n) => Number(n) + 1);
    setN((n) => Number(n) + 1);
    await idle();
    expect(app.router.location.value).toMatchObject({
      url: "/list?keep=x&a=a%26b%3D1&n=2#part",
      kind: "replace",
      state: "s",
    });
    expect(app.hook.current.map(([value]) => value)).toEqual(["a&b=1", "2"]);
  });

  test("null removes the key, push adds an entry, and no change is no navigation", () => {
    const app = mountHook("/?q=1", () => useSearchParam("q"));
    const [, set] = app.hook.current;
    set("1", { push: true });
    expect(app.router.location.value.kind).toBe("initial");
    set(null, { push: true });
    expect(app.url()).toBe("/");
    app.router.back();
    expect(app.url()).toBe("/?q=1");
  });

  test("a late update from an outgoing page leaves the new URL alone", async () => {
    let set = (_: string) => {};
    const List = () => {
      set = useSearchParam("page")[1];
      return null;
    };
    const routes = [[new StaticRoute("/"), List], page(new StaticRoute("/slow"), { load: controlled() })];
    const app = mountAt("/", <RouterView routes={routes} />);
    await app.go("/slow");
    set("3");
    expect(app.router.location.value.url).toBe("/slow");
    await app.go("/other");
    set("3");
    expect(app.router.location.value.url).toBe("/other");
  });
});

describe.each([
  [
    "zod",
    z.object({
      q: z.string().default(""),
      page: z.coerce.number().int().default(1),
      tags: z.array(z.string()).default([]),
    }),
  ],
  [
    "zod with catch",
    z.object({
      q: z.string().catch(""),
      page: z.coerce.number().int().catch(1),
      tags: z.array(z.string()).catch([]),
    }),
  ],
  [
    "strict zod",
    z.strictObject({
      q: z.string().default(""),
      page: z.coerce.number().int().default(1),
      tags: z.array(z.string()).default([]),
    }),
  ],
  [
    "valibot",
    v.object({
      q: v.optional(v.string(), ""),
      page: v.optional(v.pipe(v.string(), v.transform(Number), v.integer()), "1"),
      tags: v.optional(v.array(v.string()), []),
    }),
  ],
])("useSearch with %s", (_, schema) => {
  test.each([
    ["", {}],
    ["?q=007&page=3", { q: "007", page: 3 }],
    ["?tags=a", { tags: ["a"] }],
    ["?tags=a&tags=b", { tags: ["a", "b"] }],
    ["?q=first&q=second", { q: "first" }],
    ["?page=banana&q=kept&tags=a", { q: "kept", tags: ["a"] }],
    ["?utm=x&__proto__=y&q=kept", { q: "kept" }],
  ])("reads %j", (search, values) => {
    expect(mountHook(`/${search}`, () => useSearch(schema)).hook.current[0]).toEqual({
      q: "",
      page: 1,
      tags: [],
      ...values,
    });
  });

  test("updates compose, and keep keys that the schema does not know", async () => {
    const app = mountHook("/?utm=x&q=old", () => useSearch(schema));
    const [, update] = app.hook.current;
    update({ tags: ["a", "b"], q: undefined });
    update(({ page: current }) => ({ page: current + 1 }));
    update(({ page: current }) => ({ page: current + 1 }));
    await idle();
    expect(app.url()).toBe("/?utm=x&tags=a&tags=b&page=3");
    expect(app.hook.current).toEqual([{ q: "", page: 3, tags: ["a", "b"] }, update]);
  });
});

test("a schema that splits one value into an array keeps doing so beside a caught array", () => {
  const schema = z.object({
    ids: z.string().transform((text) => text.split(",")),
    tags: z.array(z.string()).catch([]),
  });
  expect(mountHook("/?ids=1,2&tags=a", () => useSearch(schema)).hook.current[0]).toEqual({
    ids: ["1", "2"],
    tags: ["a"],
  });
});

test("fields that only fail together fall back together", () => {
  const bound = z.coerce.number().default(0);
  const schema = z.object({ from: bound, to: bound }).refine(({ from, to }) => from <= to);
  expect(mountHook("/?from=5&to=1", () => useSearch(schema)).hook.current[0]).toEqual({ from: 0, to: 0 });
});

test("a required field with no value is a clear error", () => {
  expect(() => mountHook("/?other=1", () => useSearch(z.object({ id: z.string() })))).toThrow(
    /bad-search[\s\S]*default/,
  );
});

test("formatSearch repeats arrays, leaves out nothing-values and keeps falsy ones", () => {
  expect(
    formatSearch({
      q: "a b&c",
      tags: ["x", "y"],
      none: null,
      gone: undefined,
      empty: [],
      n: 0,
      on: false,
      at: new Date(0),
    }),
  ).toBe("?q=a+b%26c&tags=x&tags=y&n=0&on=false&at=1970-01-01T00%3A00%3A00.000Z");
  expect(formatSearch({})).toBe("");
});

describe.each(["guard", "load"])("a controlled field below a slow %s", (kind) => {
  function open() {
    const wait = controlled();
    const Field = () => {
      const [q, setQ] = useSearchParam("q");
      const [, setTouched] = useState(0);
      const onInput = (event) => {
        setTouched((count) => count + 1);
        setQ(event.currentTarget.value, { push: event.currentTarget.value === "hel" });
      };
      return <input value={q ?? ""} onInput={onInput} />;
    };
    const slow = ({ searchParams }) => !searchParams.has("q") || wait();
    const app = mountAt(
      "/",
      <RouterView routes={[page(new StaticRoute("/"), { [kind]: slow, component: Field })]} />,
    );
    async function type(text: string) {
      for (const letter of text) {
        app.find("input").value += letter;
        app.find("input").dispatchEvent(new Event("input"));
        await idle();
      }
    }
    return {
      ...app,
      type,
      value: () => app.find("input").value,
      answer: () => wait.calls.at(-1).resolve(true),
    };
  }

  test("loses no letter", async () => {
    const app = open();
    await app.type("hello");
    expect([app.value(), app.router.location.value.search]).toEqual(["hello", "?q=hello"]);
    await app.answer();
    expect(app.value()).toBe("hello");
  });

  test("follows a link, or Back, once the page has", async () => {
    const app = open();
    await app.type("hello");
    await app.go("?q=link");
    expect(app.value()).toBe("hello");
    await app.answer();
    expect(app.value()).toBe("link");
    await app.go("/");
    await app.go("?q=again");
    expect(app.value()).toBe("");
  });
});

test.each([
  ["zod", z.object({ id: z.string().transform(BigInt).optional(), q: z.string().default("") })],
  [
    "valibot",
    v.object({ id: v.optional(v.pipe(v.string(), v.transform(BigInt))), q: v.optional(v.string(), "") }),
  ],
])("a field at which %s throws is left out, and the others are kept", (_, schema) => {
  expect(mountHook("/?id=abc&q=kept", () => useSearch(schema)).hook.current[0]).toEqual({ q: "kept" });
});

test("yup, whose schemas are all asynchronous, is a clear error", () => {
  expect(() => mountHook("/", () => useSearch(yup.object({ q: yup.string() })))).toThrow("async-schema");
});

test("useSearch validates once for each query, however often its component renders", async () => {
  const validate = vi.fn((value) => ({ value }));
  const schema = { "~standard": { validate } };
  const Filter = () => `${useSearch(schema)[0].q}`;
  const app = mountAt("/?q=a", <Filter />);
  app.show(<Filter again />);
  await app.go("/?q=b");
  app.show(<Filter />);
  expect([app.text(), validate.mock.calls]).toEqual(["b", [[{ q: "a" }], [{ q: "b" }]]]);
});

describe("below a slow guard", () => {
  async function open() {
    const guard = controlled();
    const state = { set: undefined, render: undefined };
    const Echo = () => ` ${useSearchParam("q")[0]}`;
    function Field() {
      const [q, set] = useSearchParam("q");
      Object.assign(state, { set, render: useState({})[1] });
      return [q, q && <Echo key="echo" />];
    }
    const app = mountAt(
      "/",
      <RouterView routes={[page(new StaticRoute("/"), { guard, component: Field })]} />,
    );
    const admit = () => guard.calls.at(-1).resolve(true);
    await admit();
    state.set("a");
    await idle();
    return { ...app, admit, render: () => state.render({}) ?? idle() };
  }

  test("a component that mounts after a write sees it too", async () => {
    expect((await open()).text()).toBe("a a");
  });

  test("an old write does not come back while a later navigation waits", async () => {
    const { admit, go, render, text } = await open();
    await admit();
    await go("?q=b");
    await admit();
    await go("?q=c");
    await render();
    expect(text()).toBe("b b");
  });
});

test("a write that a listener answers with a navigation ends, even if renders are synchronous", async () => {
  const routes = [page(new StaticRoute("/slow"), { load: controlled(), component: () => null })];
  const state = { set: undefined };
  function Field() {
    const [q, set] = useSearchParam("q");
    state.set = set;
    return q;
  }
  const app = mountAt("/", null);
  app.router.onNavigate(({ search }) => search && app.router.push("/slow"));
  app.show(<RouterView routes={[[new StaticRoute("/"), Field], ...routes]} />);
  const { debounceRendering } = options;
  options.debounceRendering = (render) => render();
  onTestFinished(() => void Object.assign(options, { debounceRendering }));
  state.set("go");
  await idle();
  expect([app.text(), app.router.location.value.url]).toEqual(["go", "/slow"]);
});
