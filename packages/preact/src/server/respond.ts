const REASONS: Record<number, string> = {
  400: "Bad Request",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  408: "Request Timeout",
  413: "Content Too Large",
  414: "URI Too Long",
  415: "Unsupported Media Type",
  500: "Internal Server Error",
  504: "Gateway Timeout",
};

const PRIVATE = "private, no-cache";

/** A directive that lets a shared cache keep a response. `private="name"` withholds only that header. */
const SHARING = /\b(public|s-maxage\s*=\s*\S+?|private(\s*=\s*"[^"]*")?)\s*(,\s*|$)/gi;

/** A header that a CDN obeys in place of `Cache-Control`. */
const FOR_CDN = /-cache-control$|^(surrogate-control|edge-control|x-accel-expires)$/;

/** `headers`, kept out of shared caches unless the app has said otherwise and sets no cookie. */
function keptPrivate(given: Headers): Headers {
  // A server may read them later, by when a slow part may have added a cookie to the app's own.
  const headers = new Headers(given);
  const control = headers.get("cache-control");
  if (control === null) headers.set("cache-control", PRIVATE);
  if (!headers.has("set-cookie")) return headers;
  if (control !== null)
    headers.set("cache-control", `private, ${control.replace(SHARING, "")}`.replace(/,\s*$/, ""));
  for (const name of given.keys()) if (FOR_CDN.test(name)) headers.delete(name);
  return headers;
}

/** A response with the headers that the app has `given`, if any, and the handler's `own`. */
export function respond(
  body: BodyInit | null,
  status: number,
  given: Headers | undefined,
  own: Record<string, string>,
): Response {
  const isUntouched = !given?.keys().next().value;
  if (isUntouched) return new Response(body, { status, headers: { "cache-control": PRIVATE, ...own } });
  const headers = keptPrivate(given as Headers);
  for (const [name, value] of Object.entries(own)) headers.set(name, value);
  return new Response(body, { status, headers });
}

/** What to say when there is no page to show. */
export function statusText(status: number): string {
  return `${status} ${REASONS[status] ?? "Error"}`;
}
