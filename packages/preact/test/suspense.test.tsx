import {
  Link,
  MemoryRouter,
  PatternRoute,
  page,
  RouterView,
  StaticRoute,
  useRouter,
  useSearchParam,
} from "@wayside/preact";
import { memo, Suspense } from "preact/compat";
import { useMemo, useState } from "preact/hooks";
import { describe, expect, test, vi } from "vitest";
import { controlled, idle, mount, mountAt, ShowError, says } from "./support.tsx";

/** Reads a promise in a render, by throwing it until it has settled. */
function resource(promise: Promise<unknown>) {
  let read = (): unknown => {
    throw promise;
  };
  promise.then(
    (value) => {
      read = () => value;
    },
    () => {},
  );
  return () => read();
}

const home = [new StaticRoute("/"), says("home")];
const suspense = (content) => <Suspense fallback="suspended">{content}</Suspense>;
const Reader = ({ data }) => <p>{data()}</p>;

describe("under a Suspense", () => {
  test.each([
    ["the view", (view) => <MemoryRouter url="/a">{suspense(view)}</MemoryRouter>],
    ["the provider", (view) => suspense(<MemoryRouter url="/a">{view}</MemoryRouter>)],
  ])("around %s, a page that suspends on its data loads once", async (_, wrap) => {
    const slow = controlled();
    const load = vi.fn(async () => resource(slow()));
    const container = mount(
      wrap(<RouterView routes={[page(new StaticRoute("/a"), { load, component: Reader })]} />),
    );
    await idle();
    expect(container.textContent).toBe("suspended");
    await slow.calls[0].resolve("page");
    expect([container.textContent, load.mock.calls.length]).toEqual(["page", 1]);
  });

  test("the user can leave a page that is suspended, and links go on following", async () => {
    const routes = [
      home,
      page(new StaticRoute("/a"), { load: () => resource(controlled()()), component: Reader }),
    ];
    const app = mountAt(
      "/a",
      suspense([<Link key="l" href="/" activeClass="on" />, <RouterView key="v" routes={routes} />]),
    );
    await idle();
    await app.go("/");
    expect([app.text(), app.find("a").className]).toEqual(["home", "on"]);
  });

  test("a query setter still works after its page was hidden", async () => {
    const slow = controlled();
    const data = resource(slow());
    let set = (_: string) => {};
    const Field = () => {
      set = useSearchParam("q")[1];
      return null;
    };
    const app = mountAt("/a", suspense([<Field key="f" />, <Reader key="r" data={data} />]));
    await slow.calls[0].resolve("page");
    set("1");
    expect(app.router.location.value.url).toBe("/a?q=1");
  });
});

describe("with no Suspense, a page that throws a promise", () => {
  const open = (content) =>
    mountAt(
      "/a",
      <RouterView
        routes={[home, [new PatternRoute("/:id"), content]]}
        pending={says("pending")}
        error={ShowError}
      />,
    );
  const Memoised = memo(Reader);

  test.each([
    ["itself", (data) => () => <p>{data()}</p>],
    ["in a memoised child", (data) => () => <main>{[<Memoised key="m" data={data} />]}</main>],
    ["as an element", (data) => <Reader data={data} />],
  ])("%s waits, counts as pending, and then shows", async (_, pageFor) => {
    const slow = controlled();
    const app = open(pageFor(resource(slow())));
    await idle();
    expect([app.text(), app.router.pending.value]).toEqual(["pending", true]);
    await slow.calls[0].resolve("page");
    expect([app.text(), app.router.pending.value]).toEqual(["page", false]);
  });

  test("later keeps its state and stays on screen meanwhile", async () => {
    const slow = controlled();
    const reads = { a: () => "A", b: resource(slow()) };
    let mounts = 0;
    const app = open(
      memo(({ params }) => [useState(() => ++mounts)[0], <Reader key="r" data={reads[params.id]} />]),
    );
    await app.go("/b");
    expect([app.text(), app.router.pending.value]).toEqual(["1A", true]);
    await slow.calls[0].resolve("B");
    expect(app.text()).toBe("1B");
  });

  test("that it makes as it mounts comes to rest", async () => {
    const app = open(() => <Reader data={useMemo(() => resource(Promise.resolve("page")), [])} />);
    await app.router.settled();
    expect(app.text()).toBe("page");
  });

  test("that rejects shows the error", async () => {
    const slow = controlled();
    const app = open(<Reader data={resource(slow())} />);
    await slow.calls[0].reject(new Error("down"));
    expect([app.text(), app.router.pending.value]).toEqual(["down", false]);
  });

  test("can be left", async () => {
    const app = open(<Reader data={resource(controlled()())} />);
    await app.go("/");
    expect([app.text(), app.router.pending.value]).toEqual(["home", false]);
  });
});

test("leaving a page that has suspended keeps the shell around the view, though that renders too", async () => {
  const never = new Promise(() => {});
  function Stuck() {
    throw never;
  }
  const routes = [
    [new StaticRoute("/"), Stuck],
    [new StaticRoute("/next"), says("next")],
  ];
  const Part = ({ text }) => <p>{text}</p>;
  const Shell = () => (
    <>
      <Part text={useRouter().location.value.path} />
      <Part text=" shell " />
      <RouterView routes={routes} />
    </>
  );
  const app = mountAt(
    "/",
    <Suspense fallback="waiting">
      <Shell />
    </Suspense>,
  );
  await idle();
  await app.go("/next");
  expect(app.text()).toBe("/next shell next");
});

test("with no Suspense, a page that is still arriving when the query changes is mounted afresh", async () => {
  let isThere = false;
  const wait = controlled();
  const promise = wait();
  function Late() {
    if (!isThere) throw promise;
    return "late";
  }
  const Memoised = memo(() => <Late />);
  const app = mountAt("/", <RouterView routes={[[new StaticRoute("/"), () => <Memoised />]]} />);
  await idle();
  await app.go("/?q=1");
  isThere = true;
  await wait.calls[0].resolve();
  expect(app.text()).toBe("late");
});
