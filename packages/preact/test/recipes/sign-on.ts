import { isInternal, type PageArgs, page, redirectExternal, StaticRoute } from "@wayside/preact";

const hasSession = async () => (await fetch("/api/session")).ok;

export async function signedIn({ location }: PageArgs) {
  if (await hasSession()) return true;
  const query = new URLSearchParams({ next: location.url });
  throw redirectExternal(`https://id.example.com/sign-in?${query}`);
}

/** Where the other site sends the user back. Anyone can write `next`, so it is checked. */
export const comeBack = page(new StaticRoute("/signed-in"), {
  guard({ searchParams }) {
    const next = searchParams.get("next");
    return isInternal(next) ? next : "/";
  },
});
