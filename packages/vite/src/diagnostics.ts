import { WaysideError } from "@wayside/core";
import { createWarn, type Fail, type Warn } from "@wayside/core/internal";

/** The cause and the fix for each code. */
const advice = {
  "duplicate-route": "These files stand for the same thing. Remove one, or rename or move it.",
  "bad-file-name":
    "Rename the file or its folder. A name is text, [id], [[id]], [...rest], text around one [id] as in " +
    "@[user], or for a folder (group). Each parameter on a path needs a name of its own, made of letters, " +
    "digits, _, $ and -. No name may hold #, ?, % or \\.",
  "no-default-export":
    "Export its component with `export default`. If it is not a page, start its name with an underscore.",
  "no-page-for-data":
    "A .data file belongs beside the page or _layout of the same name. Add that, or rename or remove this.",
  "bad-data-export":
    "It has a default export, or one that looks like a slip for `guard` or `load`, which would be ignored. " +
    "Export the options by those names.",
  "unknown-data-export":
    "The router ignores these names. Correct each to one of guard, load, action, keep, pendingAfter, meta, " +
    "params and search, or move it to another file.",
  "server-only":
    "These imports would send a *.server.* file to the browser. Hand what it gives to loaders through " +
    "`context`, take only its types with `import type`, or import() it behind `if (import.meta.env.SSR)`.",
  "server-guard":
    "A *.server.* file is no part of any route, so this guard protects nothing. Move it to the page's .data " +
    "file, or if it is a helper, start this file's name with an underscore.",
  "no-routes-folder": "Create the folder, or name another one in wayside({ folders }).",
  "unknown-folder":
    "Import one of the names in wayside({ folders }), which unless given are: routes. The template is there " +
    "only with wayside({ server }).",
  "no-client-build":
    "Server-rendered pages will not link the code and styles of these lazy modules. Build the client " +
    "first, with the same base and cacheDir, and then the server.",
  "missing-page":
    'These prerendered files only say "not found", and a host will send them as pages. Look for a broken link, ' +
    "or for a path in additionalPrerenderRoutes that has the base or is not translated.",
  "bad-server":
    "wayside({ server }) takes a file whose default export has a fetch(request) method, such as a Hono app or " +
    "{ fetch: createHandler(…) }. It cannot go with prerendering, a relative base or a folder named template.",
  "no-adapter": "Vite needs this package to run wayside({ server }): npm install @hono/node-server hono",
  "no-template":
    "Put an index.html in Vite's root, import the template only on the server, and build both sides with a " +
    "plain `vite build`.",
  "no-server-build": "Run `vite build` before `vite preview`.",
  "no-plugin": "Add wayside() to the plugins of the Vite config, or name that config with --config.",
};

export const fail: Fail<typeof advice> = (code, detail) => {
  throw new WaysideError(code, detail, advice[code]);
};
export const warn: Warn<typeof advice> = /* @__PURE__ */ createWarn(advice);

/** Throws one error for all the mistakes, with the code of the first, if there are any. */
export function failWithAll(mistakes: readonly [code: keyof typeof advice, detail: string][]): void {
  const errors = mistakes.map(([code, detail]) => new WaysideError(code, detail, advice[code]));
  if (errors[0])
    throw Object.assign(errors[0], { message: errors.map(({ message }) => message).join("\n\n") });
}
