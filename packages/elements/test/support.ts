import "@wayside/elements";
import { afterEach } from "vitest";

afterEach(() => document.body.replaceChildren());

/** Resolves when the queue of microtasks is empty. */
export const idle = () => new Promise((resolve) => setImmediate(resolve));

/** Puts `html` in the document with the window at `url`, and records the routers' events. */
export async function open(url: string, html: string) {
  history.replaceState(null, "", url);
  const root = document.createElement("div");
  root.innerHTML = html;
  const changes = [];
  const errors = [];
  root.addEventListener("routechange", ({ detail }) => changes.push({ ...detail, text: root.textContent }));
  root.addEventListener("routeerror", (event) => {
    event.preventDefault();
    errors.push(event.detail.error.code);
  });
  document.body.append(root);
  await idle();
  return {
    root,
    changes,
    errors,
    router: root.querySelector("element-router"),
    text: () => root.textContent,
  };
}

export const route = (path: string, html: string) =>
  `<element-route path="${path}"><template>${html}</template></element-route>`;

export const router = (...routes: string[]) => `<element-router>${routes.join("")}</element-router>`;

export const address = () => location.pathname + location.search + location.hash;
