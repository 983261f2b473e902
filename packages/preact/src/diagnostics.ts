import { createWarn, type Fail, type Warn, WaysideError } from "@wayside/core/internal/small";

/** The cause and the fix for each code. Production builds drop this table. */
const advice = {
  "no-provider":
    "This needs a router above it. Wrap the app in <HistoryRouter>, <HashRouter>, <MemoryRouter> or " +
    "<RouterProvider>.",
  "no-routes":
    "This RouterView has no table. Pass `routes`, or declare `children` on the page that it is in.",
  "needs-main":
    "The small RouterView cannot run guards or loaders, so it shows no `page`. Import the RouterView for " +
    "this table from the main entry.",
  "bad-search":
    "The schema refuses the query even with its bad fields left out. Give each field a default or " +
    "make it optional.",
  "bad-data":
    "This route's loader or action gave data that cannot be sent to the browser. Return plain JSON values, or " +
    "pass a `serializer` such as devalue to both the server and hydrateRoute.",
  "bad-template":
    "The template has no such element, or never closes it. Add one, or name another by its id in `root`.",
  "bad-option":
    "`template` is HTML, `timeout` and `maxBody` are numbers above zero, and `origin` is an http(s) URL such as https://example.com.",
  timeout:
    "This request took longer than the handler's `timeout`. Find what it was waiting for, or allow more time.",
  "stream-cut":
    "The connection ended or fell silent before this value had come. Await's `retry` loads it again.",
  "never-settled":
    "Every render found something new to wait for. Define lazy pages and access control outside components.",
  "old-renderer":
    "preact-render-to-string is too old for this version of Preact, and renders nothing. Upgrade it.",
  "bad-head":
    'Head takes title, meta, link, <html lang dir> and <script type="application/ld+json">. ' +
    "A component of your own can render a Head itself.",
  "bad-method":
    'Form only navigates, with its fields in the address. To send them, use <form method="post"> and useAction.',
  "needs-post":
    'Give this form method="post". Otherwise a submit before the script has arrived puts its fields in the ' +
    "address, or is lost.",
  "changed-rewrite":
    "A provider keeps the first rewrite that it is given. After editing one, reload the page. To switch " +
    "between rewrites, change the provider's `key` too.",
  "script-link": "A Link's target was a javascript: URL, so it has no href. Use a button to run code.",
  "shadowed-entry":
    "An earlier entry takes every path of this one. Reorder the table, or pass it through rankRoutes.",
  "near-miss": "Nothing matched, but an entry came close. Change the link or the route.",
  "recreated-component":
    "This page's component is a new function at each render, so the page is remounted and loses its " +
    "state. Define it outside the component that renders the view.",
};

export const fail: Fail<typeof advice> = (code, detail) => {
  throw new WaysideError(code, detail, process.env.NODE_ENV !== "production" ? advice[code] : "");
};
export const warn: Warn<typeof advice> = /* @__PURE__ */ createWarn(advice);
