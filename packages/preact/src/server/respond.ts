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

/** A directive that lets a shared cache keep a response. `private="name"` withholds only that header. */
const SHARING = /\b(public|s-maxage\s*=\s*\S+?|private(\s*=\s*"[^"]*")?)\s*(,\s*|$)/gi;

/** A header that a CDN obeys in place of `Cache-Control`. */
const FOR_CDN = /-cache-control$|^(surrogate-control|edge-control|x-accel-expires)$/;

/** Keeps a response out of shared caches, unless the app has said otherwise and sets no cookie. */
function keepPrivate(headers: Headers): void {
  const control = headers.get("cache-control");
  if (control === null) headers.set("cache-control", "private, no-cache");
  if (!headers.has("set-cookie")) return;
  if (control !== null)
    headers.set("cache-control", `private, ${control.replace(SHARING, "")}`.replace(/,\s*$/, ""));
  for (const name of [...headers.keys()]) if (FOR_CDN.test(name)) headers.delete(name);
}

/** A response with the app's `headers`, if it has had the chance to set any, and the handler's `own`. */
export function respond(
  body: BodyInit | null,
  status: number,
  headers: Headers | undefined,
  own: Record<string, string>,
): Response {
  if (!headers)
    return new Response(body, { status, headers: { "cache-control": "private, no-cache", ...own } });
  for (const [name, value] of Object.entries(own)) headers.set(name, value);
  keepPrivate(headers);
  return new Response(body, { status, headers });
}

/** What to say when there is no page to show. */
export function statusText(status: number): string {
  return `${status} ${REASONS[status] ?? "Error"}`;
}
