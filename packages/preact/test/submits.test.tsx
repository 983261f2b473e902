import { Form, useAction } from "@wayside/preact";
import { describe, expect, test, vi } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";
import { mountAt } from "./support.tsx";

/** Submits a button's form, and tells whether that was taken from the browser. */
function press(submitter: HTMLElement) {
  const event = new SubmitEvent("submit", { submitter, cancelable: true, bubbles: true });
  return !submitter.closest("form").dispatchEvent(event);
}

describe("an action's form", () => {
  function submit(form, button, { wrap = (handler) => handler } = {}) {
    const action = vi.fn();
    function Edit() {
      return (
        <form {...form} onSubmit={wrap(useAction(action).submit)}>
          <button type="submit" id="pressed" {...button} />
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
