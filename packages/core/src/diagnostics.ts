import { createWarn, type Fail, type Warn, WaysideError } from "./errors.js";

/** The cause and the fix for each code. Production builds drop this table. */
const advice = {
  "bad-pattern":
    "A pattern's segments are text, :id, :id?, :rest*, :rest+ or a final *. Text may stand around one plain " +
    "parameter, as in @:user or v{:n}. Give each parameter its own name, and percent-encode any *, ? or # in text.",
  "bad-param":
    "This parameter is missing, or its value would not come back the same from an address. It cannot " +
    'be empty, "." or "..", be refused by its parser, or follow an optional one that was left out.',
  "no-format": "This RegExpRoute cannot build a path. Pass a format function as its second argument.",
  "async-schema": "URLs are read synchronously. Remove the schema's asynchronous checks.",
  "external-url":
    "A router stays inside its origin and base. Test untrusted targets with isInternal(to), and use " +
    "location.assign(to) to leave the app.",
  "bad-rewrite":
    "A rewrite takes and gives a path with its query and fragment, never an origin. In rewritePaths, both " +
    "patterns of a pair have the same parameters, each with the same ?, * or +.",
  "url-too-long": "A URL may have 65,536 characters. Keep large values in entry state or in storage.",
  "too-many-redirects":
    "More than 20 redirects followed one another. Look for a guard, Redirect or listener whose target " +
    "leads back to it.",
  "too-many-views":
    "Views are nested more than 100 deep. Look for a page that renders the table that it belongs to.",
  interruption:
    "Only a guard or loader may throw notFound(), and those or an action redirect(). A component renders Redirect.",
  "no-component": "A lazy module must be a component or have one as its default export.",
  "restless-guard":
    "This page's guard or loader is put out of date each time that it runs, by a signal that it reads or by " +
    "ever different changes to the context or to `inputs`. Write only when there is something new, and " +
    "read a signal that it writes with peek().",
  "recreated-loader":
    "This page's loader has been made again with the same source, and its data is kept although what it " +
    "closes over may have changed. List those values in the view's `inputs`, or pass `inputs={[]}` if " +
    "there are none. Or define the table once, or keep it in a signal.",
  "unseen-query":
    "This page's loader reads a key of searchParams, and so runs again only for that key, although fetch " +
    "sends them all. Send a copy: body: new URLSearchParams([...searchParams]).",
  "hash-anchor":
    "In hash mode this link loads another document. For a page of the app, use a Link or " +
    "router.href(to). If it is meant, add data-native.",
  "no-page":
    "No page around this one has that loader. Pass the very function that was given to `page` as `load`. " +
    "A guard cannot take data, since it runs before any is loaded.",
  "bad-redirect": "redirectExternal takes an http(s) URL, or a path that starts with one slash.",
  "bad-status": "httpError takes a status from 400 to 599. To go elsewhere, throw redirect(to).",
  "no-router": "A redirect needs a router. Put this view inside a provider.",
};

export const fail: Fail<typeof advice> = (code, detail) => {
  throw new WaysideError(code, detail, process.env.NODE_ENV !== "production" ? advice[code] : "");
};
export const warn: Warn<typeof advice> = /* @__PURE__ */ createWarn(advice);

/** The advice for an Interruption, which is made rather than thrown. */
export function interruptionAdvice(): string {
  return advice.interruption;
}
