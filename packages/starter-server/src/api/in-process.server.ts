import { hc } from "hono/client";
import { type Api, api } from "./routes.server";

/** A client that calls the API with no network, as the visitor, and adds new cookies to the page's `headers`. */
export function apiFor(request: Request, headers: Headers): ReturnType<typeof hc<Api>> {
  return hc<Api>(new URL(request.url).origin, {
    // Of two cookies with one name the first counts, so a loader sees what an action has just set.
    headers: () => {
      const fresh = headers.getSetCookie().map((cookie) => cookie.split(";")[0]);
      return { cookie: [...fresh.reverse(), request.headers.get("cookie")].join("; ") };
    },
    async fetch(input: RequestInfo | URL, init?: RequestInit) {
      const response = await api.request(input, init);
      for (const cookie of response.headers.getSetCookie()) headers.append("set-cookie", cookie);
      return response;
    },
  });
}
