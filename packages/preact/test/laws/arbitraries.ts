import fc from "fast-check";
import { widgets } from "./widgets.tsx";

const guard = fc.record({
  asks: fc.constantFrom("context", "signal", "cookie", "tenant", "state"),
  refusal: fc.constantFrom("deny", "redirect", "throw", "not-found"),
  waits: fc.boolean(),
});

const loader = fc.record({
  reads: fc.subarray(["key", "query", "state", "hash", "context", "tenant", "above"]),
  /** How it ends for the record "2" of the tenant "b", and for the user "bob" if it reads the context. */
  mishap: fc.constantFrom("none", "none", "not-found", "throw", "redirect"),
  waits: fc.boolean(),
});

const entry = fc.record({
  guard: fc.option(guard, { nil: undefined, freq: 2 }),
  loader: fc.option(loader, { nil: undefined, freq: 4 }),
  content: fc.constantFrom("function", "class", "element", "lazy", "memo"),
  keep: fc.constantFrom(undefined, 60_000),
  pendingAfter: fc.constantFrom(undefined, undefined, 100),
  suspends: fc.constantFrom(false, false, true),
});

/** The shape of an app: a layout with two tabs, and a page beside it. */
const shapes = fc.record({
  table: fc.constantFrom("module", "inline", "factory", "signal"),
  layout: entry,
  tabs: fc.tuple(entry, entry),
  other: entry,
  isDeclared: fc.boolean(),
  innerSlots: fc.subarray(["fallback", "error"]),
  suspense: fc.constantFrom("absent", "provider", "view", "inside"),
  showsPending: fc.boolean(),
});

const sharesSuspense = ({ suspense }) => suspense === "provider" || suspense === "view";

// Preact's Suspense goes wrong by itself when two components in different parents are suspended under
// it at once: it resumes both in one parent.
export const apps = shapes.filter(
  (shape) => !sharesSuspense(shape) || !shape.layout.suspends || !shape.tabs.some((tab) => tab.suspends),
);

const ending = fc.option(fc.constantFrom("value", "value", "http-error", "throw"), {
  nil: undefined,
  freq: 4,
});
const served = fc.record({ slow: ending, action: fc.oneof(ending, fc.constantFrom("value", "redirect")) });

/** Apps whose pages may have a slow part and an action, each with its way of ending. */
export const servedApps = fc
  .tuple(apps, fc.record({ layout: served, tab0: served, tab1: served, other: served }))
  .map(([shape, served]) => ({ ...shape, served }))
  // Preact 10's Suspense wipes the hooks of what it hides, and with them the state of an action.
  .filter(
    (shape) =>
      !sharesSuspense(shape) || ![shape.layout, shape.other, ...shape.tabs].some((part) => part.suspends),
  );

/** How a page is asked for: to be streamed, to be waited for, or by a form. */
export const manners = fc.record({ method: fc.constantFrom("GET", "POST"), isStreamed: fc.boolean() });

const someWidgets = fc.uniqueArray(
  fc.record({ kind: fc.constantFrom(...Object.keys(widgets)), isMemoised: fc.boolean() }),
  { selector: ({ kind }) => kind, maxLength: 5, size: "max" },
);

const extras = fc.record({
  widgets: fc.record({
    shell: someWidgets,
    layout: someWidgets,
    tab0: someWidgets,
    tab1: someWidgets,
    other: someWidgets,
  }),
  memoisesTabs: fc.boolean(),
});

// On Preact 10, a lazy component that has suspended to a Suspense above its view can be rendered after its page
// has gone, and then throws.
const suspendsLazily = ({ suspense, widgets: { shell, ...pages } }) =>
  sharesSuspense({ suspense }) &&
  Object.values(pages)
    .flat()
    .some(({ kind }) => kind === "lazyComponent");

/** Apps with widgets in each section. What they show may depend on the past, as a blocker's dialog does. */
export const wideApps = fc
  .tuple(apps, extras)
  .map(([shape, more]) => ({ ...shape, ...more }))
  .filter((shape) => !suspendsLazily(shape));

const plain = (part) => ({ ...part, guard: undefined, loader: undefined });

const NOT_SMALL = ["locationSignal", "pendingSignal", "blocker"];

/** Apps that use nothing but what `/mini` has. */
export const smallApps = wideApps.map((shape) => ({
  ...shape,
  isSmall: true,
  isDeclared: false,
  table: shape.table === "signal" ? "module" : shape.table,
  layout: plain(shape.layout),
  tabs: shape.tabs.map(plain),
  other: plain(shape.other),
  widgets: Object.fromEntries(
    Object.entries(shape.widgets).map(([name, all]) => [
      name,
      all.filter(({ kind }) => !NOT_SMALL.includes(kind)),
    ]),
  ),
}));

/** What supplies an app's router. A HashRouter has no base. */
export const hosts = fc.record({
  provider: fc.constantFrom("RouterProvider", "MemoryRouter", "HistoryRouter", "HashRouter"),
  base: fc.constantFrom("", "/app"),
});

export const smallHosts = hosts.filter(({ provider }) => provider !== "RouterProvider");

const paths = ["/", "/doc/1", "/doc/1/a", "/doc/1/b", "/doc/2/a", "/doc/2/b", "/doc/1/junk"];

export const target = fc.record({
  path: fc.constantFrom(...paths, "/doc/1/a", "/other/1", "/other/2", "/number/7", "/number/x", "/%zz"),
  search: fc.constantFrom("", "", "?q=1", "?q=2", "?r=1"),
  hash: fc.constantFrom("", "", "#h"),
  state: fc.constantFrom(undefined, undefined, "s", "t"),
});

export const people = fc.record({
  tenant: fc.constantFrom("a", "b"),
  user: fc.constantFrom("ann", "bob", null),
});

const change = fc.constantFrom(
  "tenant",
  "user",
  "sign-out",
  "signal",
  "cookie",
  "data",
  "render",
  "time",
  "background",
  "only",
  "action",
);

const event = fc.oneof(
  { weight: 5, arbitrary: fc.record({ type: fc.constantFrom("push", "push", "replace"), target }) },
  { weight: 2, arbitrary: fc.record({ type: fc.constant("preload"), target }) },
  { weight: 1, arbitrary: fc.record({ type: fc.constant("go"), delta: fc.constantFrom(-1, -1, 1) }) },
  { weight: 5, arbitrary: fc.record({ type: change }) },
  { weight: 4, arbitrary: fc.record({ type: fc.constant("answer"), which: fc.nat(4) }) },
);

const click = fc.record({
  type: fc.constant("click"),
  on: fc.constantFrom("a", "a", "button", "dialog button"),
  which: fc.nat(11),
});

const sequenceOf = (step) =>
  fc.array(fc.tuple(step, fc.constantFrom("none", "microtask", "rest", "settle")), {
    maxLength: 14,
    size: "max",
  });

/** What users and networks do, each followed by no wait, a microtask, a rest, or a wait for everything. */
export const events = sequenceOf(event);

/** The same, with clicks on whatever links and buttons are on the screen. */
export const eventsWithClicks = sequenceOf(fc.oneof({ weight: 2, arbitrary: event }, click));

/** Those of them that mean something to a small app. */
export const smallEvents = sequenceOf(
  fc.oneof(
    event.filter(({ type }) => ["push", "replace", "go", "answer", "render", "user"].includes(type)),
    click,
  ),
);

/** Visits, each with the changes that come between the hover and the click. */
export const hoveredVisits = fc.array(
  fc.record({ target, answers: fc.nat(4), between: fc.array(change, { maxLength: 2 }) }),
  { minLength: 1, maxLength: 4 },
);

// For a long run: WAYSIDE_LAW_RUNS=20000 pnpm vitest run --project "preact-*" laws
const numRuns = Number(process.env.WAYSIDE_LAW_RUNS ?? 250);

export const runs = { numRuns, seed: Number(process.env.WAYSIDE_LAW_SEED ?? 20261220) };
/** For the laws that serve each case several times over. */
export const fewerRuns = { ...runs, numRuns: Math.ceil(numRuns / 2) };
export const patience = { timeout: 120_000 + numRuns * 100 };
