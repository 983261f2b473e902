import type { Connect } from "vite";
import { fail } from "../diagnostics.js";

/** The default export of a server's entry. */
interface App {
  fetch(request: Request, bindings: unknown): Response | Promise<Response>;
}

const ADAPTER = "@hono/node-server";

/** It is an optional peer, so that an app with no server need not install it. */
function importAdapter(): Promise<typeof import("@hono/node-server")> {
  return import("@hono/node-server").catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ERR_MODULE_NOT_FOUND") fail("no-adapter", ADAPTER);
    throw error;
  });
}

/** The adapter's own kind of Request cannot be given to `new Request` unless it replaces that global. */
function toNative({ url, method, headers, body, signal }: Request): Request {
  return new Request(url, { method, headers, body, signal, duplex: "half" } as RequestInit);
}

/** A middleware that has the default export of `entry` answer every request. `load` imports that module. */
export async function answerWith(
  entry: string,
  load: () => Promise<{ default?: Partial<App> }>,
): Promise<Connect.NextHandleFunction> {
  const { getRequestListener } = await importAdapter();

  async function respond(request: Request, bindings: unknown): Promise<Response> {
    const { default: app } = await load();
    if (typeof app?.fetch !== "function") return fail("bad-server", `${entry} exports no default with fetch`);
    return app.fetch(toNative(request), bindings);
  }

  return (request, response, next) => {
    // Vite has taken the base off.
    request.url = request.originalUrl;
    // Vite shows an error over the page, and reloads once it is mended. Nobody is left to see an abort.
    const errorHandler = (error: unknown): void => (response.destroyed ? undefined : next(error));
    void getRequestListener(respond, { overrideGlobalObjects: false, errorHandler })(request, response);
  };
}
