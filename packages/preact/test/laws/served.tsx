import { Await, httpError, redirect, useAction } from "@wayside/preact";
import { createHandler } from "@wayside/preact/server";
import { idle } from "../support.tsx";

function end(how: string, text: string) {
  if (how === "http-error") throw httpError(422, { text });
  if (how === "throw") throw new Error("failed");
  if (how === "redirect") throw redirect("/login");
  return text;
}

const describeError = (error) => error && `${error.message} ${error.data?.text}`;

/** Gives the sections of a generated app their slow parts and actions. */
export function extrasFor(served, world) {
  world.counts.actions = {};
  const actions = new Map();
  for (const [name, { action }] of Object.entries(served)) {
    actions.set(name, async (data, { params, context }) => {
      world.count("actions", name);
      await world.wait();
      return end(action, `${name} ${data.get("note")} ${params.id} ${context.user}`);
    });
  }

  return {
    addTo(options, name: string) {
      const { load } = options;
      const { slow, action } = served[name];
      function withPart(data) {
        const part = world.wait().then(() => end(slow, `slow ${data}`));
        // A browser only logs a rejection that no Await has seen. A server must see to every one.
        if (globalThis.document) part.catch(() => {});
        return [data, part];
      }
      if (action) options.action = actions.get(name);
      if (!load || !slow) return;
      options.load = (args) => {
        const data = load(args);
        return data instanceof Promise ? data.then(withPart) : withPart(data);
      };
    },
    componentFor: (name: string) =>
      function Extras({ slow }) {
        const { run, result, error } = useAction(actions.get(name), { revalidate: false });
        return (
          <div>
            <Await
              value={slow}
              pending={<p class="pending" />}
              error={({ error }) => <p class="failed">{describeError(error)}</p>}
            >
              {(text) => <p title={text}>{text}</p>}
            </Await>
            <button
              type="button"
              name={name}
              class={error ? "failed" : undefined}
              onClick={() => run(new URLSearchParams("note=hi"))}
            >
              {result ?? describeError(error)}
            </button>
          </div>
        );
      },
  };
}

/** What `ask` knows of each request that it has made. */
const visitors = new WeakMap();

export const handlerFor = (app) =>
  createHandler(app, {
    template: "<html><head></head><body><main></main></body></html>",
    root: "main",
    context(request, headers) {
      const { user } = visitors.get(request);
      headers.append("set-cookie", `user=${user}`);
      return { user };
    },
    stream: (request) => visitors.get(request).isStreamed,
    onError: (error, request) => visitors.get(request).errors.push(error.message),
  });

/** Makes a request and reads its answer, unless the visitor leaves after so many turns. */
export async function ask(handler, url: string, { user }, { method, isStreamed, leavesAfter = undefined }) {
  const leaving = new AbortController();
  const body = method === "POST" ? new URLSearchParams("note=hi") : undefined;
  const request = new Request(`http://app.test${url}`, { method, body, signal: leaving.signal });
  const errors = [];
  visitors.set(request, { user, isStreamed, errors });
  if (leavesAfter !== undefined) {
    const turns = Array.from({ length: leavesAfter }).reduce((last) => last.then(idle), Promise.resolve());
    void turns.then(() => leaving.abort("left"));
  }
  try {
    const response = await handler(request);
    // Parts come in the order in which they end, with heartbeats between them on a slow machine.
    const parts = [];
    const page = (await response.text()).replace(
      /<script [^>]*data-wayside-part(=?).*?<\/script>/gs,
      (part, id) => {
        if (id) parts.push(part);
        return "";
      },
    );
    const body = page.replace("</body>", () => `${parts.sort().join("")}</body>`);
    return { status: response.status, headers: [...response.headers], body, errors };
  } catch (error) {
    if (error !== "left") throw error;
  }
}
