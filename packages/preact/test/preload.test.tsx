import { signal } from "@preact/signals";
import {
  Link,
  lazy,
  PatternRoute,
  Preload,
  page,
  preload,
  RouterView,
  revalidate,
  StaticRoute,
} from "@wayside/preact";
import { describe, expect, test, vi } from "vitest";
import { controlled, idle, mountAt, ShowData, ShowError, says } from "./support.tsx";

const view = (...routes) => (
  <RouterView routes={[[new StaticRoute("/"), says("home")], ...routes]} error={ShowError} />
);
const item = (options) => page(new PatternRoute("/item/:id"), { component: ShowData, ...options });
const counting = () => {
  const load = vi.fn(async ({ params }) => `${params.id}:${load.mock.calls.length}`);
  return load;
};

describe("preload", () => {
  test("warms code and data unseen, and the navigation takes over what is on its way", async () => {
    const [load, code] = [controlled(), controlled()];
    const app = mountAt("/", view(page(new PatternRoute("/item/:id"), { load, lazy: code })));
    void preload(app.router, "/item/1");
    await idle();
    expect([app.text(), app.router.pending.value, app.router.location.value.path]).toEqual([
      "home",
      false,
      "/",
    ]);
    await app.go("/item/1");
    await code.calls[0].resolve(ShowData);
    await load.calls[0].resolve("one");
    expect([app.text(), load.calls.length, code.calls.length]).toEqual(["one", 1, 1]);
  });

  test("its data serves one visit, and is no cache for the next", async () => {
    const app = mountAt("/", view(item({ load: counting() })));
    await preload(app.router, "/item/a");
    await preload(app.router, "/item/a");
    await app.go("/item/a");
    expect(app.text()).toBe("a:1");
    await app.go("/");
    await app.go("/item/a");
    expect(app.text()).toBe("a:2");
  });

  test("reaches views that are mounted but not declared, through the guards above them", async () => {
    const load = counting();
    const inner = [item({ load })];
    const Team = () => <RouterView routes={inner} />;
    const app = mountAt(
      "/red",
      view(
        page(new PatternRoute("/:team", true), {
          guard: async ({ params }) => params.team === "red",
          component: Team,
        }),
      ),
    );
    await idle();
    await preload(app.router, "/blue/item/1");
    await preload(app.router, "/red/item/2");
    await app.go("/red/item/2");
    expect(app.text()).toBe("2:1");
  });

  test("obeys guards, follows no redirect, and the navigation asks the guard again", async () => {
    const load = counting();
    const guard = vi.fn(() => "/login");
    const app = mountAt("/", view(item({ guard, load })));
    await preload(app.router, "/item/1");
    expect([app.router.location.value.path, load.mock.calls]).toEqual(["/", []]);

    guard.mockReturnValueOnce(true as never);
    await preload(app.router, "/item/1");
    await app.go("/item/1");
    expect(app.router.location.value.path).toBe("/login");
  });

  test("a failure is silent and is not remembered", async () => {
    const code = vi.fn(async () => says("page")).mockRejectedValueOnce(new Error("offline"));
    const load = vi.fn(async () => "data").mockRejectedValueOnce(new Error("offline"));
    const app = mountAt("/", view([new StaticRoute("/a"), lazy(code)], item({ load })));
    await Promise.all(["/a", "/item/1", "//other.example"].map((to) => preload(app.router, to)));
    await app.go("/a");
    expect(app.text()).toBe("page");
    await app.go("/item/1");
    expect(app.text()).toBe("data");
  });

  test("only the latest 20 are kept, and older ones are aborted", async () => {
    const load = controlled();
    const app = mountAt("/", view(item({ load })));
    const all = Array.from({ length: 22 }, (_, n) => preload(app.router, `/item/${n}`));
    await Promise.all(all.slice(0, 2));
    expect(load.calls.findIndex(({ args }) => !args.signal.aborted)).toBe(2);
  });

  test("data is kept for 30 seconds, however often it is asked for", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
    const app = mountAt("/", view(item({ load: counting() })));
    for (let times = 0; times < 2; times++) {
      await preload(app.router, "/item/a");
      vi.advanceTimersByTime(16_000);
    }
    await app.go("/item/a");
    expect(app.text()).toBe("a:2");
  });

  test.each(["revalidate", "a sign-out"])("%s forgets it", async (how) => {
    const isIn = signal(true);
    const load = counting();
    const app = mountAt("/", view(item({ guard: () => isIn.value, load })));
    await preload(app.router, "/item/a");
    if (how === "revalidate") await revalidate(app.router);
    else for (const state of [false, true]) isIn.value = state;
    await app.go("/item/a");
    expect(app.text()).toBe("a:2");
  });
});

describe("Preload", () => {
  function open() {
    const load = counting();
    const links = (
      <>
        <Link id="on" href="/item/1">
          <b>go</b>
        </Link>
        <Link id="off" href="/item/2" preload={false} />
        <Link id="native" href="/item/3" download="" />
      </>
    );
    const app = mountAt(
      "/app/",
      <>
        <Preload />
        {links}
        {view(item({ load }))}
      </>,
      { base: "/app" },
    );
    const fire = (selector: string, type: string) =>
      app.find(selector).dispatchEvent(new Event(type, { bubbles: true }));
    return { load, fire };
  }

  test.each(["mouseover", "focusin", "touchstart"])(
    "%s warms a link, unless it has opted out",
    async (type) => {
      vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
      const { load, fire } = open();
      for (const selector of ["#off", "#native", "#on b"]) {
        fire(selector, type);
        vi.advanceTimersByTime(100);
      }
      expect(load.mock.calls.map(([{ params }]) => params.id)).toEqual(["1"]);
    },
  );

  test("a pointer that only crosses a link warms nothing", () => {
    vi.useFakeTimers();
    const { load, fire } = open();
    fire("#on", "mouseover");
    fire("#on", "mouseout");
    vi.advanceTimersByTime(100);
    expect(load).not.toHaveBeenCalled();
  });

  test("nothing is warmed under Save-Data", () => {
    vi.stubGlobal("navigator", { connection: { saveData: true } });
    const { load, fire } = open();
    fire("#on", "focusin");
    expect(load).not.toHaveBeenCalled();
  });
});

test("a navigation and a preload that differ in what two loaders read late do not chase each other", async () => {
  const wait = controlled();
  const load = ({ location }) => wait().then(() => location.hash);
  const children = [page(new PatternRoute("/b"), { load, component: ShowData })];
  const app = mountAt("/", <RouterView routes={[page(new PatternRoute("/a", true), { load, children })]} />);
  void preload(app.router, "/a/b");
  await app.go("/a/b#end");
  for (let index = 0; index < 10; index++) await wait.calls[index]?.resolve();
  expect([app.text(), app.router.pending.value]).toEqual(["#end", false]);
});
