import { useContext, useMemo } from "preact/hooks";
import { scopeContext } from "../1-small/routing/contexts.js";
import { follow } from "../2-reactive/follow.js";
import { changeContext } from "./contexts.js";
import { mounted } from "./mounted.js";
import { pageRouter, route, urlOf } from "./navigation.js";
import type { Matches, RouterOnChangeArgs } from "./types.js";

type RouteFunction = (to: string | { url: string; replace?: boolean }, replace?: boolean) => boolean;

/**
 * What the nearest Router is showing, and `route`. Outside a Router it describes the innermost one on
 * the page, and until there is one it has only the `url`.
 */
export function useRouter<RouteParams extends Matches | null = Matches | null>(): [
  RouterOnChangeArgs<RouteParams>,
  RouteFunction,
] {
  const scope = useContext(scopeContext);
  const change = useContext(changeContext) ?? mounted.value.at(-1)?.change.value;
  const location = change ? undefined : ((scope && follow(scope).location) ?? pageRouter([])?.location.value);
  const url = location ? urlOf(location) : "";
  const onlyUrl = useMemo(() => ({ url }), [url]);
  return [(change ?? onlyUrl) as RouterOnChangeArgs<RouteParams>, route as RouteFunction];
}
