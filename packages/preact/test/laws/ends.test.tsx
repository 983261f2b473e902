import fc from "fast-check";
import { expect, test } from "vitest";
import { takeLogged } from "../../../tooling/test-setup.ts";
import { idle } from "../support.tsx";
import { patience, runs } from "./arbitraries.ts";
import { BUDGET, openRestless } from "./restless-app.tsx";

/** What an app may do at every call and still get its page. */
const HARMLESS = ["token", "profile", "equal", "log", "inputs", "revalidate", "background"];
const ANY = [...HARMLESS, "busy", "idle", "toggle", "signal"];

const sequencesOf = (deeds: string[], minLength = 1) =>
  fc.array(fc.oneof(fc.constant("nothing"), fc.constantFrom(...deeds)), { minLength, maxLength: 3 });

/** Apps whose calls take `steps`, and whose pages do one of `effects` as they mount. One step takes no time. */
function appsDoing(effects: string[], steps = sequencesOf(effects), redirects = fc.constant(false)) {
  const deed = fc.constantFrom("nothing", ...effects);
  const call = fc.option(fc.record({ deeds: steps, isFresh: fc.boolean(), redirects }), { freq: 3 });
  const part = fc.record({ guard: call, loader: call, effect: deed });
  return fc.record({
    layout: part,
    inner: part,
    isDeclared: fc.boolean(),
    /** If not, only `inputs` and an inline table can put a call out of date. */
    readsContext: fc.constantFrom(true, true, true, false),
    isInline: fc.boolean(),
    hasInlineFunction: fc.boolean(),
    showsPending: fc.boolean(),
  });
}

/** Which of the calls that are waiting goes on, turn by turn. */
const orders = fc.array(fc.nat(3), { minLength: 1, maxLength: 5 });

/** Goes to the inner page, and lets calls go on until none waits. `onTurn` comes before each. */
async function play(shape, order: number[], onTurn = (_app, _turn: number) => {}) {
  const app = openRestless(shape);
  try {
    app.router.push("/a/in");
    for (let turn = 0; await idle().then(() => app.waits.length); turn++) {
      onTurn(app, turn);
      // A call that ignores its signal goes on writing, but it does not outlast those that began after it.
      const aborted = app.waits.findIndex(({ signal }) => signal.aborted);
      const index = aborted < 0 ? order[turn % order.length] % app.waits.length : aborted;
      app.waits.splice(index, 1)[0].go();
    }
    expect(app.world.calls).toBeLessThan(BUDGET);
    expect(await Promise.race([app.router.settled(), idle().then(() => "unsettled")])).toBeUndefined();
    return { ...app.world, text: app.text() };
  } finally {
    app.close();
    await idle();
    expect(takeLogged()).toEqual([]);
  }
}

test("everything ends, on a page or on a clear error", patience, async () => {
  const sometimes = fc.constantFrom(false, false, false, false, true);
  const law = fc.asyncProperty(appsDoing(ANY, sequencesOf(ANY), sometimes), orders, async (shape, order) => {
    const { text } = await play(shape, order);
    expect(text).toMatch(/^out$|inner|error restless-guard$/);
  });
  await fc.assert(law, runs);
});

test("an app that does the same at every call gets its page", patience, async () => {
  // Two guards that each raise and lower a flag keep asking each other again, which is a clear error.
  const flagging = appsDoing(
    [],
    fc.constantFrom(["busy", "idle"], ["nothing", "nothing"], ["nothing"]),
  ).filter(({ layout, inner }) => [layout, inner].every(({ guard }) => !guard?.deeds.includes("busy")));
  const law = fc.asyncProperty(fc.oneof(appsDoing(HARMLESS), flagging), orders, async (shape, order) => {
    // Nor can one inline guard be told what another has changed, if they only close over it.
    fc.pre(shape.readsContext || !shape.isInline);
    // Three calls that each make changes may use up the limit. So may two if an answer always differs, and
    // then even one, beside an inline guard that is asked again for each of its changes.
    const calls = [shape.layout, shape.inner].flatMap(({ guard, loader }) => [guard, loader]);
    const writers = calls.filter((call) => call?.deeds.some((deed) => deed !== "nothing"));
    const isFresh = shape.layout.loader?.isFresh || shape.inner.loader?.isFresh;
    fc.pre(writers.length < (!isFresh ? 3 : shape.isInline ? 1 : 2));
    expect((await play(shape, order)).text).toMatch(/inner/);
  });
  await fc.assert(law, runs);
});

test("a call that writes the context and then redirects is made once", patience, async () => {
  const apps = appsDoing(["token", "profile", "equal", "log", "toggle"]);
  const places = fc.tuple(fc.constantFrom("layout", "inner"), fc.constantFrom("guard", "loader"));
  const deeds = sequencesOf(["token", "profile"], 2);
  const law = fc.asyncProperty(apps, places, deeds, orders, async (app, [level, kind], deeds, order) => {
    const shape = { ...app, isInline: false, [level]: { ...app[level], [kind]: { deeds, redirects: true } } };
    const { text, redirects } = await play(shape, order);
    fc.pre(!text.includes("error"));
    expect([text, redirects]).toEqual(["out", 1]);
  });
  await fc.assert(law, runs);
});

test("whenever access is lost, the guarded page goes", patience, async () => {
  const losses = fc.constantFrom("user", "role", "cookie");
  const law = fc.asyncProperty(
    appsDoing(ANY),
    orders,
    losses,
    fc.nat(20),
    async (shape, order, loss, when) => {
      fc.pre(!!shape.layout.guard && shape.readsContext);
      // Nothing tells one call of `revalidate` from another.
      fc.pre(loss !== "cookie" || !/revalidate|background/.test(JSON.stringify(shape)));
      let isLost = false;
      const { text } = await play(shape, order, (app, turn) => {
        if (turn === when) app.lose[loss]();
        isLost ||= turn === when;
      });
      if (isLost) expect(text).toMatch(/^(denied|error restless-guard)$/);
    },
  );
  await fc.assert(law, runs);
});
