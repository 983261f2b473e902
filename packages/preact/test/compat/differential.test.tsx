import * as ours from "@wayside/preact/compat";
import * as oursMatch from "@wayside/preact/compat/match";
import fc from "fast-check";
import { createMemoryHistory } from "history";
import { createMemoryHistory as createMemoryHistory4 } from "history4";
import { render } from "preact";
import { renderToString } from "preact-render-to-string";
import * as original from "preact-router";
import * as originalMatch from "preact-router/match";
import { expect, test, vi } from "vitest";
import { idle } from "../support.js";
import { address } from "./support.js";

vi.setConfig({ testTimeout: 120_000 });

// What is generated stays clear of the differences that docs/compat.md lists.
const seed = 20_240_611;
const word = fc.constantFrom("a", "b", "c");

const pattern = fc
  .record({
    required: fc.array(fc.oneof(word, fc.constant(":")), { maxLength: 3 }),
    ending: fc.constantFrom(
      [],
      [],
      [],
      [":?"],
      [":?", ":?"],
      [":*"],
      [":+"],
      [":?", ":*"],
      [":+", "b"],
      ["*"],
    ),
    before: fc.constantFrom("/", "/", ""),
    after: fc.constantFrom("", "", "/"),
  })
  .map(({ required, ending, before, after }) => {
    const segments = [...required, ...ending].map((text, index) => text.replace(":", `:p${index}`));
    return before + segments.join("/") + after;
  });

const url = fc
  .record({
    segments: fc.array(fc.oneof(word, word, fc.constantFrom("7", "x%20y", "x%2Fy", "%C3%A9", "A")), {
      maxLength: 4,
    }),
    slash: fc.constantFrom("", "", "/"),
    query: fc.constantFrom("", "", "?q=1", "?q=1&q=2", "?q=a+b&flag", "?q=a%26b%3D1&r=x=y", "?p0=z&p1=z"),
  })
  .map(({ segments, slash, query }) => `/${segments.join("/")}${segments.length ? slash : ""}${query}`);

const routes = fc.array(
  fc.oneof(
    { weight: 6, arbitrary: fc.record({ path: pattern, viaRoute: fc.boolean() }) },
    { weight: 1, arbitrary: fc.record({ default: fc.constant(true), viaRoute: fc.boolean() }) },
  ),
  { minLength: 1, maxLength: 7 },
);

const steps = fc.array(
  fc.record({ url, how: fc.constantFrom("push", "replace", "object", "anchor", "link") }),
  { minLength: 1, maxLength: 6 },
);

function Page({ component: _component, ...props }) {
  return <p>{JSON.stringify(props, Object.keys({ ...props, ...props.matches }).sort())}</p>;
}

function children({ Route }, table) {
  return table.map(({ viaRoute, ...props }, index) =>
    viaRoute ? <Route {...props} index={index} component={Page} /> : <Page {...props} index={index} />,
  );
}

/** Everything that an app can see of one implementation, step by step. */
async function trace(library, { Link }, { table, start, moves }, createHistory?) {
  history.replaceState(null, "", start);
  const custom = createHistory?.({ initialEntries: [start] });
  const log: unknown[] = [];
  const container = document.body.appendChild(document.createElement("div"));
  let router: ours.Router;
  const onChange = ({ url, previous, path, matches, active, router: instance }) => {
    router = instance;
    log.push({ url, previous, path, matches, active: active.length });
  };

  render(
    <>
      <library.Router history={custom} onChange={onChange}>
        {children(library, table)}
      </library.Router>
      {moves.map(({ url, how }) => (how === "link" ? <Link href={url} /> : <a href={url}>go</a>))}
    </>,
    container,
  );
  const look = async () => {
    await idle();
    log.push(container.querySelector("p")?.textContent, address(), library.getCurrentUrl());
  };

  await look();
  for (const [index, { url, how }] of moves.entries()) {
    const canRoute = router.canRoute(url);
    log.push(canRoute);
    // With no page for a URL, the original blanks the one that it was showing.
    if (!canRoute) continue;
    if (how === "anchor" || how === "link") container.querySelectorAll("a")[index].click();
    else if (how === "object") log.push(library.route({ url, replace: true }));
    else log.push(library.route(url, how === "replace"));
    await look();
  }
  render(null, container);
  container.remove();
  return log;
}

function compareTraces(scenario, numRuns: number, createHistory?) {
  const property = fc.asyncProperty(scenario, async (run) => {
    const expected = await trace(original, originalMatch, run, createHistory);
    expect(await trace(ours, oursMatch, run, createHistory)).toEqual(expected);
  });
  return fc.assert(property, { seed, numRuns });
}

const scenario = fc.record({ table: routes, start: url, moves: steps });

test("exec gives what the original gives", () => {
  let matched = 0;
  const property = fc.property(url, pattern, fc.constantFrom("", "#top"), (url, pattern, hash) => {
    const expected = original.exec(url + hash, pattern, {});
    if (expected) matched++;
    expect(ours.exec(url + hash, pattern, {})).toEqual(expected);
  });
  fc.assert(property, { seed, numRuns: 5000 });
  expect(matched).toBeGreaterThan(500);
});

test("rendering to a string picks the same child and gives it the same props", () => {
  const property = fc.property(routes, url, (table, url) => {
    const html = (library) =>
      renderToString(<library.Router url={url}>{children(library, table)}</library.Router>);
    expect(html(ours)).toBe(html(original));
  });
  fc.assert(property, { seed, numRuns: 1500 });
});

test("navigations give the same pages, addresses, results and onChange calls", () =>
  compareTraces(scenario, 300));

// These come last, since the original keeps using a history once it has been given one.
test("navigations agree with history 5", () => compareTraces(scenario, 100, createMemoryHistory));

test("navigations agree with history 4", () => {
  // This version decodes paths, which a Wayside URL never is.
  const plain = scenario.filter((run) => !/%(20|C3)/.test(JSON.stringify(run)));
  return compareTraces(plain, 100, createMemoryHistory4);
});
