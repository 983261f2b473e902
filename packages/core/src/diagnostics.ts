/** An error raised by Wayside. The manual's page of error codes explains each `code`. */
export class WaysideError extends Error {
  declare readonly code: string;

  constructor(code: string, detail?: unknown, advice?: string) {
    super(`Wayside ${code}${detail === undefined ? "" : `: ${detail}`}${advice ? `\n${advice}` : ""}`);
    this.code = code;
  }
}

/** The cause and the fix for each code. Production builds drop this table. */
const advice = {
  "bad-pattern":
    "A pattern's segments are text, :id, :id?, :rest*, :rest+ or a final *. Give each parameter its " +
    "own name and a whole segment, and percent-encode any *, ? or # in text.",
  "bad-param":
    "This parameter is missing, or its value would not come back the same from an address. It cannot " +
    'be empty, "." or "..", be refused by its parser, or follow an optional one that was left out.',
  "no-format": "This RegExpRoute cannot build a path. Pass a format function as its second argument.",
  "async-schema": "URLs are read synchronously. Remove the schema's asynchronous checks.",
  "external-url":
    "A router stays inside its origin and base. Test untrusted targets with isInternal(to), and use " +
    "location.assign(to) to leave the app.",
  "url-too-long": "A URL may have 65,536 characters. Keep large values in entry state or in storage.",
  "too-many-redirects":
    "More than 20 redirects followed one another. Look for a guard, Redirect or listener whose target " +
    "leads back to it.",
  "too-many-views":
    "Views are nested more than 100 deep. Look for a page that renders the table that it belongs to.",
  interruption: "Only a guard or loader may throw redirect() or notFound(). A component renders Redirect.",
  "no-component": "A lazy module must be a component or have one as its default export.",
  "no-router": "A redirect needs a router. Put this view inside a provider.",
};

type Code = keyof typeof advice;

export function adviceFor(code: Code): string {
  return process.env.NODE_ENV !== "production" ? advice[code] : "";
}

export function fail(code: Code, detail?: unknown): never {
  throw new WaysideError(code, detail, adviceFor(code));
}
