import { formatSearch, StaticRoute } from "@wayside/preact";

export const signInRoute = new StaticRoute("/sign-in");

/** The sign-in page, told to come back to `next`. */
export function signInUrl(next: string): string {
  return signInRoute.format() + formatSearch({ next });
}
