import { signal } from "@preact/signals";
import {
  Form,
  HistoryRouter,
  PatternRoute,
  page,
  preload,
  Redirect,
  RegExpRoute,
  RouterView,
  redirect,
  redirectExternal,
  StaticRoute,
  useAction,
  useBlocker,
} from "@wayside/preact";
import { renderRoute } from "@wayside/preact/server";
import { describe, expect, test, vi } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";
import { controlled, idle, mountAt, ShowError, says } from "./support.tsx";

/** Submits a form by its last button, and tells whether that was taken from the browser. */
function submit(form: HTMLElement) {
  const submitter = [...form.querySelectorAll("button")].at(-1);
  return !form.dispatchEvent(new SubmitEvent("submit", { submitter, cancelable: true }));
}

describe("useAction", () => {
  async function open(options = {}) {
    const [load, action] = [controlled(), controlled()];
    const state = { save: undefined, other: undefined, args: undefined };
    function Edit({ data }) {
      useBlocker(true);
      state.other = useAction(() => {});
      state.save = useAction((form, args) => {
        state.args = args;
        return action(form);
      }, options);
      return (
        <form method="post" onSubmit={state.save.submit}>
          {data}
          <input name="title" />
          <button type="submit" name="intent" value="save" />
        </form>
      );
    }
    const routes = [
      page(new PatternRoute("/edit/:id"), { load, component: Edit }),
      [new PatternRoute("/:name"), ({ params }) => params.name],
    ];
    const app = mountAt("/edit/7", <RouterView routes={routes} error={ShowError} />, { context: "context" });
    await load.calls[0].resolve("old");
    const input = app.find("input") as HTMLInputElement;
    input.value = "typed";
    expect(submit(app.find("form"))).toBe(true);
    await idle();
    const keepsTyping = () => input.isConnected && input.value === "typed";
    return { ...app, state, loads: load.calls, actions: action.calls, keepsTyping };
  }

  test("passes the form's data, ignores a second submit, and is pending until the new data is shown", async () => {
    const { state, actions, loads, find, text } = await open();
    submit(find("form"));
    await actions[0].resolve("saved");
    submit(find("form"));
    expect([actions.length, Object.fromEntries(actions[0].args), state.save.pending]).toEqual([
      1,
      { title: "typed", intent: "save" },
      true,
    ]);
    expect(state.args).toMatchObject({ params: { id: "7" }, context: "context" });
    await loads[1].resolve("new");
    expect([text(), state.save]).toMatchObject([
      "new",
      { pending: false, result: "saved", error: undefined },
    ]);
  });

  test.each([new Error("refused"), redirect("https://other.example")])(
    "a throw lands in `error` and nothing typed is lost",
    async (thrown) => {
      const { state, actions, loads, keepsTyping } = await open();
      await actions[0].reject(thrown);
      expect([state.save.error, state.save.pending, loads.length, keepsTyping()]).toEqual([
        expect.any(Error),
        false,
        1,
        true,
      ]);
      void state.save.run("again");
      await idle();
      expect([state.save.error, actions[1].args]).toEqual([undefined, "again"]);
    },
  );

  test("nor is it when the revalidation fails, which is logged", async () => {
    const { state, actions, loads, keepsTyping } = await open();
    await actions[0].resolve("saved");
    await loads[1].reject(new Error("offline"));
    expect([state.save.result, state.save.error, keepsTyping(), takeLogged()]).toEqual([
      "saved",
      undefined,
      true,
      ["Error: offline"],
    ]);
  });

  test.each([[false], [[() => {}]]])(
    "`revalidate` of %j leaves the page's loader alone",
    async (revalidate) => {
      const { state, actions, loads } = await open({ revalidate });
      await actions[0].resolve();
      expect([loads.length, state.save.pending]).toEqual([1, false]);
    },
  );

  test("a redirect passes the form's blocker, and the page that is left loads nothing", async () => {
    const { actions, loads, text } = await open();
    await actions[0].reject(redirect("/list"));
    expect([text(), loads.length]).toEqual(["list", 1]);
  });

  test("leaving in mid-flight aborts its signal and drops its redirect", async () => {
    const { state, actions, router, text } = await open();
    router.push("/elsewhere", { force: true });
    await idle();
    await actions[0].reject(redirect("/list"));
    expect([text(), state.args.signal.aborted]).toEqual(["elsewhere", true]);
  });

  test("a revalidation that a second action overtakes is pending until that one's data is shown", async () => {
    const { state, actions, loads, text } = await open();
    await actions[0].resolve();
    void state.other.run();
    await idle();
    await loads[1].resolve("first");
    expect([text(), state.save.pending]).toEqual(["old", true]);
    await loads[2].resolve("second");
    expect([text(), state.save.pending, state.other.pending]).toEqual(["second", false, false]);
  });

  test("a revalidation that a navigation overtakes ends with it", async () => {
    const { state, actions, loads, router, text } = await open();
    await actions[0].resolve();
    router.push("/edit/8", { force: true });
    await idle();
    await loads[2].resolve("eight");
    expect([text(), state.save.pending]).toEqual(["eight", false]);
  });
});

describe("Form", () => {
  function open(props, button = {}) {
    const form = (
      <Form {...props}>
        <input name="q" value="a b" />
        <button type="submit" name="by" value="me" {...button} />
      </Form>
    );
    const app = mountAt(
      "/app/users/1/posts?old=1",
      <RouterView routes={[[new PatternRoute("/users/:id", true), form]]} />,
      { base: "/app" },
    );
    return [app.find("form").getAttribute("action"), submit(app.find("form")), app.router.location.value.url];
  }

  test.each([
    [undefined, "/app/users/1/posts", "/users/1/posts?q=a+b&by=me"],
    ["/search?gone=1#results", "/app/search?gone=1#results", "/search?q=a+b&by=me#results"],
    ["find", "/app/users/1/find", "/users/1/find?q=a+b&by=me"],
  ])("with the action %j navigates", (action, attribute, url) => {
    expect(open({ action })).toEqual([attribute, true, url]);
  });

  test.each([
    [{ action: "https://other.example/s" }, {}],
    [{ target: "_blank" }, {}],
    [{}, { formmethod: "post" }],
    [{}, { formtarget: "_blank" }],
  ])("with %j and %j is left to the browser", (props, button) => {
    expect(open(props, button).slice(1)).toEqual([false, "/users/1/posts?old=1"]);
  });

  test("has no action that would run a script, and obeys its own onSubmit", () => {
    expect(open({ action: "javascript:alert(1)" })[0]).toBeNull();
    expect(open({ onSubmit: (event) => event.preventDefault() })[2]).toBe("/users/1/posts?old=1");
  });
});

describe("redirectExternal", () => {
  const viewTo = (url, status?) => (
    <RouterView
      routes={[
        [new StaticRoute("/"), says("home")],
        page(new StaticRoute("/out"), { guard: () => Promise.reject(redirectExternal(url, status)) }),
      ]}
      error={ShowError}
    />
  );

  test.each([
    ["https://sso.example/in?to=é", "https://sso.example/in?to=%C3%A9"],
    ["/auth/in", "/auth/in"],
  ])("to %s is a server's answer", async (url, redirect) => {
    const app = <HistoryRouter base="/app">{viewTo(url, 307)}</HistoryRouter>;
    expect(await renderRoute(app, { url: "/app/out" })).toMatchObject({ status: 307, redirect });
  });

  test("is followed once by a navigation, and never by a preload", async () => {
    const replace = vi.spyOn(location, "replace").mockImplementation(() => {});
    const view = viewTo("https://sso.example/");
    const app = mountAt("/", view);
    await preload(app.router, "/out");
    expect(replace).not.toHaveBeenCalled();
    await app.go("/out");
    app.show(<RouterView {...view.props} />);
    await idle();
    expect([replace.mock.calls, app.text()]).toEqual([[["https://sso.example/"]], "home"]);
  });

  test.each([
    "javascript:alert(1)",
    "data:text/html,x",
    "//other.example",
    "/\\other.example",
    "/.//other.example",
    "sign-in",
  ])("refuses %j", (url) => {
    expect(() => redirectExternal(url)).toThrow("bad-redirect");
  });
});

test("an action's redirect keeps the form until the next page has new data, which it loads once", async () => {
  const [load, loadTab] = [controlled(), controlled()];
  function Edit() {
    const save = useAction(() => redirect("/team/tab"));
    return (
      <form method="post" onSubmit={save.submit}>
        {save.pending ? " saving" : " form"}
      </form>
    );
  }
  const children = [
    [new StaticRoute("/edit"), Edit],
    page(new StaticRoute("/tab"), { load: loadTab, component: says(" tab") }),
  ];
  const Team = ({ data }) => [data, <RouterView key="view" />];
  const routes = [page(new StaticRoute("/team", true), { load, children, component: Team })];
  const app = mountAt("/team/edit", <RouterView routes={routes} />);
  await load.calls[0].resolve("old");
  submit(app.find("form"));
  await idle();
  await loadTab.calls[0].resolve();
  expect([app.text(), app.router.pending.value]).toEqual(["old saving", true]);
  await load.calls[1].resolve("new");
  expect([app.text(), load.calls.length, loadTab.calls.length]).toEqual(["new tab", 2, 1]);
});

describe("an action that leaves the document", () => {
  async function signOut() {
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    const left = [];
    for (const how of ["assign", "replace"])
      vi.spyOn(location, how).mockImplementation((url) => left.push(url));
    const isSignedIn = signal(true);
    const action = vi.fn(() => redirectExternal("/logout"));
    function Account() {
      const out = useAction(action);
      return (
        <form method="post" onSubmit={out.submit}>
          {out.pending ? "leaving" : "account"}
        </form>
      );
    }
    const guard = () => isSignedIn.value || redirectExternal("/login");
    const app = mountAt(
      "/",
      <RouterView routes={[page(new StaticRoute("/"), { guard, component: Account })]} />,
    );
    submit(app.find("form"));
    await idle();
    return { ...app, action, left, isSignedIn };
  }

  test("stays pending and ignores a second submit, until the document turns out to stay", async () => {
    const { find, text, action } = await signOut();
    submit(find("form"));
    await idle();
    expect([text(), action.mock.calls.length]).toEqual(["leaving", 1]);
    vi.runAllTimers();
    await idle();
    expect(text()).toBe("account");
  });

  test("is not overtaken by a guard's redirect, which is followed if Back restores the document", async () => {
    const { left, isSignedIn } = await signOut();
    isSignedIn.value = false;
    await idle();
    expect(left).toEqual(["/logout"]);
    dispatchEvent(Object.assign(new Event("pageshow"), { persisted: true }));
    await idle();
    expect(new Set(left)).toEqual(new Set(["/logout", "/login"]));
  });
});

test("an action gets a RegExpRoute's captures, as a loader does", async () => {
  const state = { save: undefined };
  function Book() {
    state.save = useAction((_, { params }) => params);
    return null;
  }
  mountAt("/books/12", <RouterView routes={[[new RegExpRoute(/^\/books\/(\d+)/), Book]]} />);
  expect([...(await state.save.run())]).toEqual(["12"]);
});

test("an action's redirect is followed although its sign-out has made a guard redirect first", async () => {
  const assign = vi.spyOn(location, "assign").mockImplementation(() => {});
  const [isSignedIn, request] = [signal(true), controlled()];
  function Account() {
    const out = useAction(() => {
      isSignedIn.value = false;
      return request();
    });
    return <form method="post" onSubmit={out.submit} />;
  }
  const routes = [
    page(new StaticRoute("/"), { guard: () => isSignedIn.value || "/login", component: Account }),
    [new StaticRoute("/login"), says("login")],
  ];
  const app = mountAt("/", <RouterView routes={routes} />);
  submit(app.find("form"));
  await idle();
  expect(app.text()).toBe("login");
  await request.calls[0].reject(redirectExternal("/logout"));
  expect(assign.mock.calls).toEqual([["/logout"]]);
});

test("an action's redirect is dropped once a Redirect has taken the user elsewhere", async () => {
  const [isCancelled, request] = [signal(false), controlled()];
  function Edit() {
    const save = useAction(request);
    return isCancelled.value ? <Redirect to="/list" /> : <form method="post" onSubmit={save.submit} />;
  }
  const app = mountAt("/", <RouterView routes={[[new StaticRoute("/"), Edit]]} />);
  submit(app.find("form"));
  isCancelled.value = true;
  await idle();
  await request.calls[0].reject(redirect("/saved"));
  expect(app.router.location.value.url).toBe("/list");
});
