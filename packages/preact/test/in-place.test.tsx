import * as main from "@wayside/preact";
import { hydrateRoute } from "@wayside/preact/client";
import * as mini from "@wayside/preact/mini";
import { renderRoute } from "@wayside/preact/server";
import { Fragment, hydrate, render } from "preact";
import { Suspense } from "preact/compat";
import { useLayoutEffect, useState } from "preact/hooks";
import { describe, expect, test, vi } from "vitest";
import { createContainer, idle, markupOf, ShowError } from "./support.tsx";

const isPreact10 = !("createPortal" in (await import("preact")));

/** Each way to take over a server's page. `/client` is told of no page, so that it has to wait for them all. */
const ways = {
  "/mini and Preact's hydrate": [mini, hydrate],
  "the main entry and Preact's hydrate": [main, hydrate],
  "the main entry and /client": [main, (app, element) => hydrateRoute(app, element, { routes: [] })],
  "/mini and /client": [mini, (app, element) => hydrateRoute(app, element, { routes: [] })],
};

const contents = {
  "one element": () => <p class="only">only</p>,
  "several nodes": () => [<p key="a" class="a" />, "text", <p key="b" class="b" />],
  "a text": () => "text",
  nothing: () => null,
};

describe.each(Object.keys(ways))("with %s", (way) => {
  const [library, start] = ways[way];
  const { HistoryRouter, historyRouter, PatternRoute, RouterView, useParams, usePending } = library;

  /** `createApp` is given `lazy` and `wait`, which on the browser's side end only when the test lets them. */
  async function serve(createApp, url = "/a") {
    const waits: ((error?: Error) => void)[] = [];
    const sideOf = (wait) => ({
      lazy: (component) => library.lazy(() => wait().then(() => component)),
      /** A component that throws a promise until its wait is over. */
      suspending(Component) {
        let promise: Promise<void> | undefined;
        let isOver = false;
        return (props) => {
          promise ??= wait().then(() => {
            isOver = true;
          });
          if (!isOver) throw promise;
          return <Component {...props} />;
        };
      },
    });
    const appFor = (wait) => <HistoryRouter>{createApp(sideOf(wait))}</HistoryRouter>;
    const { html, script } = await renderRoute(
      appFor(async () => {}),
      { url },
    );
    historyRouter.replace(url);
    const container = createContainer();
    container.innerHTML = html;
    createContainer().innerHTML = library === mini && start === hydrate ? "" : script;
    const elements = [...container.querySelectorAll("*")];
    const served = markupOf(container);
    return {
      container,
      served,
      waits,
      now: () => markupOf(container),
      isAdopted: () => elements.every((element) => container.contains(element)),
      async start() {
        const wait = () => new Promise<void>((ok, no) => waits.push((error) => (error ? no(error) : ok())));
        void start(appFor(wait), container);
        await idle();
      },
      async answer(error?: Error) {
        waits.shift()(error);
        await idle();
      },
    };
  }

  const view = (component, pattern = "/a") => (
    <RouterView
      routes={[[new PatternRoute(pattern, true), component]]}
      pending={<p>pending</p>}
      error={ShowError}
    />
  );
  const spaceless = (markup: string) => markup.replace(/> </g, "><");

  const places = { "at the top": Fragment, "in an element": "main" };
  describe.each(Object.keys(places))("%s", (place) => {
    const Place = places[place];
    test.for(
      Object.keys(contents).flatMap((name) => [
        [name, "page"],
        [name, "component"],
      ]),
    )("%s from a lazy %s stays until its code is there", async ([name, kind], { skip }) => {
      const isOneNode = name === "one element" || name === "a text";
      // Preact 10 keeps the next node instead, and only an app with a small view gets HTML that prevents it.
      const takesNext = isPreact10 && name === "nothing" && library === main;
      skip(takesNext && start === hydrate);
      const app = await serve(({ lazy }) => {
        const Lazy = lazy(contents[name]);
        return (
          <Place>
            {kind === "page" ? view(Lazy) : <Lazy />}
            <p class="c">c</p>
            <p class="d">{view(<i />)}</p>
          </Place>
        );
      });
      await app.start();
      if (!takesNext) expect([app.now(), app.isAdopted()]).toEqual([app.served, true]);
      await app.answer();
      expect(spaceless(app.now())).toBe(spaceless(app.served));
      if (isOneNode || !isPreact10) expect(app.isAdopted()).toBe(true);
    });

    test.each(["one element", "several nodes"])("lazy levels of %s stay at any depth", async (name) => {
      const app = await serve(({ lazy }) => {
        const inner = view(lazy(contents[name]), "/b");
        const Frame = name === "one element" ? "div" : Fragment;
        const Layout = lazy(() => (
          <Frame>
            {inner}
            <p class="layout" />
          </Frame>
        ));
        return (
          <Place>
            {view(Layout)}
            <p class="end" />
          </Place>
        );
      }, "/a/b");
      await app.start();
      expect(app.now()).toBe(app.served);
      await app.answer();
      const isKept = name === "one element" || !isPreact10;
      if (isKept) expect(app.now()).toBe(app.served);
      await app.answer();
      expect([app.now(), app.isAdopted()]).toEqual([app.served, isKept]);
    });
  });

  test.each([
    ["no Suspense", ({ children }) => children],
    ["a Suspense", ({ children }) => <Suspense fallback="suspended">{children}</Suspense>],
  ])(
    "components that throw promises above and inside a view keep their nodes, with %s",
    async (name, Around) => {
      const app = await serve(({ suspending }) => {
        const [Above, Inside] = [suspending(() => <nav>above</nav>), suspending(() => <b>inside</b>)];
        return (
          <div>
            <Above />
            {view(() => (
              <main>
                <Around>
                  <Inside />
                </Around>
                <input />
              </main>
            ))}
          </div>
        );
      });
      await app.start();
      while (app.waits.length) {
        // A Suspense shows its fallback unless Preact itself is hydrating.
        if (start === hydrate || name === "no Suspense") expect(app.now()).toBe(app.served);
        await app.answer();
      }
      expect(app.now()).toBe(app.served);
      expect(app.container.querySelectorAll("input")).toHaveLength(1);
    },
  );

  test("a Suspense above does not take the place of lazy code", async () => {
    const app = await serve(({ lazy }) => {
      const Lazy = lazy(contents["several nodes"]);
      return (
        <Suspense fallback="suspended">
          <Lazy />
          <main>{view(lazy(contents["one element"]))}</main>
        </Suspense>
      );
    });
    await app.start();
    do {
      expect(app.now()).toBe(app.served);
      await app.answer();
    } while (app.waits.length);
    expect(app.now()).toBe(app.served);
  });

  test("what is typed into a bound field meanwhile stays, and the page then works", async () => {
    function Page() {
      const [count, setCount] = useState(0);
      return (
        <form>
          <input value="" />
          <button type="button" onClick={() => setCount(1)}>
            {count}
          </button>
        </form>
      );
    }
    const app = await serve(({ lazy }) => view(lazy(Page)));
    await app.start();
    app.container.querySelector("input").value = "typed";
    await app.answer();
    expect(app.container.querySelector("input").value).toBe("typed");
    app.container.querySelector("button").click();
    await idle();
    expect(app.container.textContent).toBe("1");
  });

  test.each(["lazy", "suspending"])(
    "after a navigation meanwhile, a %s page has no stale attribute",
    async (how) => {
      const Page = () => <p title={useParams().id} />;
      const app = await serve((side) => <main>{view(side[how](Page), "/:id")}</main>);
      await app.start();
      historyRouter.push("/b");
      await idle();
      while (app.waits.length) await app.answer();
      expect(app.now()).toBe('<div><main><p title="b"></></></>');
    },
  );

  test("leaving meanwhile takes the server's nodes away", async () => {
    const app = await serve(({ lazy }) => [view(lazy(contents["several nodes"])), <hr key="end" />]);
    await app.start();
    historyRouter.push("/elsewhere");
    await idle();
    await app.answer();
    expect(app.now()).toBe("<div><hr></></>");
    await historyRouter.settled();
  });

  test("a prop that changes meanwhile reaches the kept node", async () => {
    const app = await serve(({ lazy }) => {
      const Lazy = lazy(({ title }) => <p title={title} />);
      return view(() => {
        const [title, setTitle] = useState("server");
        useLayoutEffect(() => setTitle("browser"), []);
        return <Lazy title={title} />;
      });
    });
    await app.start();
    await app.answer();
    expect([app.now(), app.isAdopted()]).toEqual(['<div><p title="browser"></></>', true]);
  });

  test("code that fails to come gives way to the view's error, which can retry", async () => {
    const app = await serve(({ lazy }) => view(lazy(contents["several nodes"])));
    await app.start();
    await app.answer(new Error("offline"));
    expect(app.container.textContent).toBe("offline");
    app.container.querySelector("button").click();
    await idle();
    await app.answer();
    expect(app.now()).toBe(app.served);
  });

  test("the wait is not pending, and what is lazy afterwards is as ever", async () => {
    const Bar = vi.fn(() => <i>{`${usePending()}`}</i>);
    let late: unknown;
    const app = await serve(({ lazy }) => {
      late = view(lazy(contents["one element"]));
      return [<Bar key="bar" />, view(lazy(contents["one element"]))];
    });
    await app.start();
    expect(app.container.textContent).toBe("falseonly");
    await app.answer();
    // The main entry's providers go by the script, which only `hydrateRoute` takes away.
    if (library === main) document.querySelector("script[data-wayside]")?.remove();
    const other = createContainer();
    render(<HistoryRouter>{late}</HistoryRouter>, other);
    expect(other.textContent).toBe("pending");
  });
});
