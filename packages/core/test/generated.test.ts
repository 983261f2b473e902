// @vitest-environment node
import {
  createMemoryRouter,
  matchRoutes,
  PatternRoute,
  RegExpRoute,
  type Route,
  StaticRoute,
  splitPath,
  WaysideError,
} from "@wayside/core";
import fc from "fast-check";
import { expect, test } from "vitest";

const settings = { seed: 20261220, numRuns: 1000 };
const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(..."/\\.%2eEf?#:@ \t\n\0*+a\ud800") }),
);

function orWaysideError<Result>(work: () => Result) {
  try {
    return work();
  } catch (error) {
    expect(error).toBeInstanceOf(WaysideError);
    return undefined;
  }
}

test("format, address and match give back any text, unless format refuses it", () => {
  const route = new PatternRoute("/é/:id/:rest*");
  const isWritable = (text: string) => text.isWellFormed() && !["", ".", ".."].includes(text);
  fc.assert(
    fc.property(anyText, fc.option(anyText, { nil: undefined }), (id, rest) => {
      const path = orWaysideError(() => route.format({ id, rest }));
      expect(!!path).toBe(isWritable(id) && (rest?.split("/").every(isWritable) ?? true));
      if (!path) return;
      const address = new URL(createMemoryRouter({ base: "/app" }).href(path), "https://site.example");
      const reloaded = createMemoryRouter({ base: "/app", url: address.href });
      expect(route.match(reloaded.location.value.path)?.params).toEqual({ id, rest });
    }),
    settings,
  );
});

const word = fc.constantFrom("a", "b", "A", "é", "%C3%A9", "%c3%89", "1", "a%2Fb", "%zz");
const path = fc
  .tuple(fc.array(fc.oneof({ weight: 9, arbitrary: word }, fc.constant("")), { maxLength: 4 }), fc.boolean())
  .map(([words, slash]) => words.map((text) => `/${text}`).join("") + (slash ? "/" : ""));
const pattern = fc
  .array(fc.oneof({ weight: 2, arbitrary: word }, fc.constantFrom(":", ":", ":?", ":*", ":+")), {
    maxLength: 4,
  })
  .map((parts) => parts.map((part, n) => `/${part.replace(":", `:p${n}`)}`).join(""));
const route: fc.Arbitrary<Route> = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(path, fc.boolean()).map(([source, children]) => new StaticRoute(source, children)),
  },
  {
    weight: 10,
    arbitrary: fc
      .tuple(
        pattern,
        fc.record({
          children: fc.boolean(),
          ignoreCase: fc.boolean(),
          params: fc.constantFrom({}, { p0: Number }),
        }),
      )
      .map(([source, options]) => new PatternRoute(source, options)),
  },
  word.map((text) => new RegExpRoute(new RegExp(`^/b/(${text})`))),
  fc.nat(12).map((length) => ({
    match: (text: string) => (text.length === length ? { matched: text, rest: "", params: length } : null),
    format: () => "",
  })),
);

test("the index agrees with a plain first-match scan", () => {
  let matches = 0;
  fc.assert(
    fc.property(
      fc.array(route, { minLength: 10, maxLength: 60, size: "max" }),
      fc.array(path, { minLength: 10 }),
      (routes, paths) => {
        const table = routes.map((entry, position) => [entry, position] as const);
        for (const text of paths) {
          const value = routes.findIndex((entry) => entry.match(text));
          expect(matchRoutes(table, text)).toEqual(
            value < 0 ? null : { ...routes[value]?.match(text), value },
          );
          if (value >= 0) matches++;
        }
      },
    ),
    { ...settings, numRuns: 300 },
  );
  expect(matches).toBeGreaterThan(1000);
});

test("a pattern takes what the equivalent regular expression takes", () => {
  const expressions: Record<string, string> = {
    ":": "(/.)",
    ":?": "(/.)?",
    ":*": "((?:/.)*)",
    ":+": "((?:/.)+)",
  };
  const parts = fc.array(fc.constantFrom("a", "b", ...Object.keys(expressions)), { maxLength: 6 });
  const text = fc.array(fc.constantFrom("/a", "/b"), { maxLength: 7 }).map((words) => words.join(""));
  fc.assert(
    fc.property(parts, text, fc.boolean(), (segments, address, children) => {
      const source = segments.map((part, n) => `/${part.replace(":", `:p${n}`)}`).join("");
      const expression = segments.map((part) => expressions[part] ?? `/${part}`).join("");
      const found = new RegExp(`^${expression}${children ? "" : "$"}`).exec(address);
      const match = new PatternRoute(source, children).match(address);
      const values = Object.entries(match?.params ?? {}).sort(([a], [b]) => a.localeCompare(b));
      expect(match && [match.matched, ...values.map(([, value]) => value)]).toEqual(
        found && [found[0], ...found.slice(1).map((capture) => capture?.slice(1) || undefined)],
      );
    }),
    { ...settings, numRuns: 3000 },
  );
});

test("the pattern parser, given any string, works or throws its own error", () => {
  fc.assert(
    fc.property(anyText, anyText, (source, text) => {
      const parsed = orWaysideError(() => new PatternRoute(source));
      if (!parsed) return;
      expect(parsed.segments).toHaveLength(splitPath(source).length);
      parsed.match(text);
      orWaysideError(() => parsed.format());
    }),
    settings,
  );
});

test("no target throws unexpectedly, leaves the origin or the base, or touches a prototype", () => {
  const pieces = [
    "/",
    "//",
    "\\",
    "..",
    "%2e",
    "?",
    "#",
    "&",
    "=",
    "@",
    ":",
    "\t",
    " ",
    "%",
    "[x]",
    "http:",
    "https://",
  ];
  const words = ["site.example", "other.example", "javascript:", "app", "__proto__", "constructor"];
  const target = fc.oneof(anyText, fc.string({ unit: fc.constantFrom(...pieces, ...words) }));
  const table = [[new PatternRoute("/:first/:rest*"), 1]] as const;

  fc.assert(
    fc.property(target, (to) => {
      const router = createMemoryRouter({ url: "https://site.example/app/start", base: "/app" });
      const href = orWaysideError(() => router.href(to));
      expect(router.isInternal(to)).toBe(href !== undefined);
      orWaysideError(() => router.push(to));
      const { url, path: reached } = router.location.value;
      if (href === undefined) return void expect(url).toBe("/start");

      expect(new URL(href, "https://site.example").href).toBe(`https://site.example/app${url}`);
      // Handed straight to the browser, as apps do with a `?next=`, it stays on the origin as well.
      expect(new URL(to, "https://site.example").origin).toBe("https://site.example");
      expect(Object.getPrototypeOf(matchRoutes(table, reached)?.params ?? {})).toBe(Object.prototype);
    }),
    { ...settings, numRuns: 5000 },
  );
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test("the steps that a hard pattern takes grow linearly with the path", () => {
  const optionals = Array.from({ length: 40 }, (_, n) => `/:o${n}?`).join("");
  const hard = new PatternRoute(`${optionals}/:a*/x/:b*/x/:c+/never`);
  const stepsFor = (length: number) => {
    let steps = 0;
    const decoded = new Proxy(Array(length).fill("x"), {
      get: (array, key) => ++steps && Reflect.get(array, key),
    });
    expect(hard.matchDecoded("/x".repeat(length), decoded)).toBeNull();
    return steps;
  };
  expect(stepsFor(32_000)).toBeLessThan(stepsFor(8000) * 4.1);
});
