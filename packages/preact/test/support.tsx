import { createMemoryRouter, RouterProvider } from "@wayside/preact";
import { type ComponentChild, render } from "preact";
import { afterEach } from "vitest";

const containers: Element[] = [];
afterEach(() => {
  for (const container of containers.splice(0)) {
    render(null, container);
    container.remove();
  }
});

export function createContainer() {
  const container = document.body.appendChild(document.createElement("div"));
  containers.push(container);
  return container;
}

/** Resolves when the queue of microtasks is empty, and so when Preact has rendered all that it can. */
export const idle = () => new Promise((resolve) => setImmediate(resolve));

export function mount(app: ComponentChild) {
  const container = createContainer();
  render(app, container);
  return container;
}

/** Mounts `app` in a memory router. */
export function mountAt(
  url: string,
  app: ComponentChild,
  { base = "", context = undefined as unknown } = {},
) {
  const router = createMemoryRouter({ url, base });
  const container = createContainer();
  const show = (content: ComponentChild) =>
    render(
      <RouterProvider router={router} context={context}>
        {content}
      </RouterProvider>,
      container,
    );
  show(app);
  return {
    router,
    container,
    show,
    text: () => container.textContent,
    find: (selector: string) => container.querySelector(selector) as HTMLElement,
    async go(to: string) {
      router.push(to);
      await idle();
    },
  };
}

/** A function whose calls stay pending until the test ends them. */
export function controlled<Args = { signal: AbortSignal }>() {
  const calls: {
    args: Args;
    resolve(value?: unknown): Promise<unknown>;
    reject(error: unknown): Promise<unknown>;
  }[] = [];
  const run = (args?: Args) =>
    new Promise<never>((resolve, reject) => {
      calls.push({
        args: args as Args,
        resolve: (value) => resolve(value as never) ?? idle(),
        reject: (error) => reject(error) ?? idle(),
      });
    });
  return Object.assign(run, { calls });
}

/** A component that shows some text. */
export const says = (text: string) => () => <>{text}</>;

export const ShowData = ({ data }: { data?: unknown }) => <>{String(data)}</>;

export const ShowError = ({ error, retry }: { error: unknown; retry(): void }) => (
  <button type="button" onClick={retry}>
    {(error as Error).message.split("\n")[0]}
  </button>
);

/** An element's markup, with its attributes in order. Preact empties some that it removes. */
export function markupOf(node) {
  if (node.localName === "script") return "";
  if (node.nodeType !== 1) return node.nodeType === 3 ? node.data : "";
  const attributes = [...node.attributes]
    .filter(({ name, value }) => value || name === "data-pending")
    .map(({ name, value }) => ` ${name}="${value}"`)
    .sort();
  return `<${node.localName}${attributes.join("")}>${[...node.childNodes].map(markupOf).join("")}</>`;
}
