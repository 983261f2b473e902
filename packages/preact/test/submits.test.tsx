import { Form, PatternRoute, page, RouterView, useAction } from "@wayside/preact";
import { describe, expect, test, vi } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";
import { idle, mountAt } from "./support.tsx";

/** Submits a button's form, and tells whether that was taken from the browser. */
function press(submitter: HTMLElement) {
  const event = new SubmitEvent("submit", { submitter, cancelable: true, bubbles: true });
  return !submitter.closest("form").dispatchEvent(event);
}

describe("an action's form", () => {
  function submit(form, button, { beside = null, wrap = (handler) => handler } = {}) {
    const action = vi.fn();
    function Edit() {
      return (
        <form {...form} onSubmit={wrap(useAction(action).submit)}>
          <button type="submit" id="pressed" {...button} />
          {beside}
        </form>
      );
    }
    return [press(mountAt("/", <Edit />).find("#pressed")), action.mock.calls.length];
  }

  test.each([
    { formmethod: "dialog" },
    { formmethod: "DIALOG" },
    { formmethod: "get" },
    { formaction: "/export" },
    { formtarget: "_blank" },
  ])("leaves a button with %j to the browser", (button) => {
    expect(submit({ method: "post" }, button)).toEqual([false, 0]);
  });

  test.each([
    [{ method: "POST" }, {}],
    [{}, { formmethod: "post" }],
    [{ method: "dialog" }, { formmethod: "post" }],
    [{ method: "post", action: "/elsewhere", target: "_blank" }, {}],
    [{ method: "post" }, { formaction: "", formtarget: "_self" }],
  ])("with %j runs it for a button with %j", (form, button) => {
    expect(submit(form, button)).toEqual([true, 1]);
  });

  test.each([
    [{}, {}],
    [{ method: "get" }, {}],
    [{ method: "dialog" }, {}],
    [{ method: "post" }, { formmethod: "delete" }],
  ])("with %j runs it for a button with %j, and warns", (form, button) => {
    expect([submit(form, button), takeLogged()]).toEqual([
      [true, 1],
      [expect.stringContaining("needs-post")],
    ]);
  });

  test("of a dialog is closed by its other buttons, if one of them posts", () => {
    const beside = <button type="submit" formmethod="post" />;
    expect(submit({ method: "dialog" }, {}, { beside })).toEqual([false, 0]);
  });

  test("may prevent the default before it hands the event on", () => {
    const wrap = (handler) => (event) => {
      event.preventDefault();
      handler(event);
    };
    expect(submit({ method: "post" }, {}, { wrap })).toEqual([true, 1]);
    expect(submit({ method: "post" }, { formmethod: "dialog" }, { wrap })).toEqual([true, 0]);
  });
});

describe("Form", () => {
  function open(props, button = {}, value = "1") {
    const app = mountAt(
      "/from",
      <Form action="/search" {...props}>
        <input type="hidden" name="q" value={value} />
        <button type="submit" {...button} />
      </Form>,
    );
    return { ...app, submit: () => [press(app.find("button")), app.router.location.value.url] };
  }

  test.each([
    [{ method: "GET" }, {}],
    [{}, { formmethod: "" }],
    [{}, { formmethod: "put" }],
    [{ target: "_blank" }, { formtarget: "_self" }],
    [{ target: "_blank" }, { formtarget: "" }],
  ])("with %j and %j navigates", (props, button) => {
    expect(open(props, button).submit()).toEqual([true, "/search?q=1"]);
  });

  test("leaves a button that closes a dialog to the browser", () => {
    expect(open({}, { formmethod: "dialog" }).submit()).toEqual([false, "/from"]);
  });

  test("writes line breaks as a browser does, and leaves text that looks like one", () => {
    expect(open({}, {}, "a\nb\r\nc\rd%0A").submit()[1]).toBe("/search?q=a%0D%0Ab%0D%0Ac%0D%0Ad%250A");
  });

  test.each(["post", "dialog", "put"])("with the method %s is a clear error", (method) => {
    expect(() => open({ method })).toThrow(`bad-method: ${method}`);
  });

  test("with another method reports a submit that nothing has taken, in production too", () => {
    vi.stubEnv("NODE_ENV", "production");
    const { find, submit } = open({ method: "post" });
    expect([find("form").getAttribute("method"), submit(), takeLogged()]).toEqual([
      "post",
      [true, "/from"],
      [expect.stringContaining("bad-method: post")],
    ]);
  });

  test("with another method may hand every submit to its onSubmit", () => {
    const onSubmit = (event) => event.preventDefault();
    expect(open({ method: "post", onSubmit }).submit()).toEqual([true, "/from"]);
  });

  test("reports a URL that is over the limit, and stays", () => {
    expect([open({}, {}, "x".repeat(70_000)).submit(), takeLogged()]).toEqual([
      [true, "/from"],
      [expect.stringContaining("url-too-long")],
    ]);
  });
});

describe("a loader's searchParams", () => {
  async function countLoads(read: (params: URLSearchParams) => unknown) {
    const load = vi.fn((args) => void read(args.searchParams));
    const routes = [page(new PatternRoute("/"), { load, component: () => null })];
    const app = mountAt("/?a=1&b=1", <RouterView routes={routes} />);
    await idle();
    await app.go("/?a=1&b=2");
    return load.mock.calls.length;
  }
  const nativeText = (params) => URLSearchParams.prototype.toString.call(params);

  test("is a real one, with what the loader has added", async () => {
    const seen = [];
    await countLoads((params) => {
      params.set("c", "3");
      seen.push(params instanceof URLSearchParams && nativeText(params), params.size);
    });
    expect(seen).toEqual(["a=1&b=1&c=3", 3, "a=1&b=2&c=3", 3]);
  });

  test.each([
    ["handed on unread", nativeText, 2],
    ["asked for one key", (params) => params.get("a"), 1],
    ["copied, and then asked for a key", (params) => [new URLSearchParams(params), params.get("a")], 2],
    ["asked for a key, and then copied", (params) => [params.get("a"), new URLSearchParams(params)], 2],
  ])("when %s", async (_, read, loads) => {
    expect(await countLoads(read)).toBe(loads);
  });
});
