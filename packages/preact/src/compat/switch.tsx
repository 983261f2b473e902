import { untracked } from "@preact/signals";
import type { Route, RouterLocation } from "@wayside/core";
import { rootContext, splitUrl } from "@wayside/core/internal";
import { cloneElement, type VNode } from "preact";
import { useContext, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { locationAt, useScope } from "../1-small/hooks/use-scope.js";
import { routedContext } from "../1-small/routing/contexts.js";
import { follow } from "../2-reactive/follow.js";
import { RouterView } from "../3-pages/router-view.js";
import { type Choice, chooseChild } from "./choose-child.js";
import { changeContext, prefixContext } from "./contexts.js";
import { toMatches } from "./exec.js";
import { OWN_SOURCE, urlOf } from "./navigation.js";
import { pageProps } from "./page-props.js";
import { prefixOf } from "./patterns.js";
import type { RouterInstance, RouterOnChangeArgs, RouterProps } from "./types.js";
import { useMounted } from "./use-mounted.js";
import type { Source } from "./use-source.js";

export interface SwitchProps {
  instance: RouterInstance;
  given: RouterProps;
  source: Source;
}

/** What a Router shows for a choice, in the shape that `onChange` is given. */
function describe(
  router: RouterInstance,
  location: RouterLocation,
  choice: Choice | undefined,
): RouterOnChangeArgs {
  const url = urlOf(location);
  // preact-router's types promise `current` and `matches` even when nothing matches.
  if (!choice) return { router, url, path: null, active: [] as VNode[] } as RouterOnChangeArgs;

  const { child, match } = choice;
  const matches = toMatches(location.search, match.params);
  // The props of these are settings, which a URL must not reach.
  const isOurs =
    [router.constructor, RouterView].includes(child.type as never) ||
    Object.hasOwn(child.type as object, "isRedirect");
  const current = isOurs ? child : cloneElement(child, pageProps(child, url, matches, match.params));
  return { router, url, path: child.props.path as string, active: [current], current, matches };
}

/** Chooses among a Router's children, and shows the choice in a view so that Wayside works inside it. */
export function Switch({ instance, given, source }: SwitchProps): VNode {
  const { children, onChange } = given;
  // Unlike `useLocation`, reading the signal goes on working while a Suspense hides the Router.
  const location = locationAt(follow(useScope("Router")));
  const outerPrefix = useContext(prefixContext);
  const prefix = given.path !== undefined || given.default ? outerPrefix : "";
  const handles = (url: string): boolean => !!chooseChild(children, prefix, splitUrl(url).path);
  const entry = useMounted(instance, { router: source.router, history: source.history, handles });

  const choice = chooseChild(children, prefix, location.path);
  const next = describe(instance, location, choice);
  const last = useRef<{ change?: RouterOnChangeArgs; location?: RouterLocation }>({}).current;
  const isNewUrl = next.url !== last.change?.url;
  if (isNewUrl || next.path !== last.change?.path) {
    last.change = { ...next, previous: isNewUrl ? last.change?.url : last.change?.previous };
  }
  entry.change.value = last.change;
  entry.isArriving = location !== last.location;
  last.location = location;
  const arrive = (): void => {
    entry.isArriving = false;
  };
  useLayoutEffect(arrive);
  // A render that throws runs no effect.
  if (entry.isArriving) queueMicrotask(arrive);
  // During the render, as in preact-router: before the page mounts, and on a server too.
  if (isNewUrl) untracked(() => onChange?.(last.change as RouterOnChangeArgs));

  const routed = useMemo(() => rootContext(location), [location]);
  // One entry for all the children: two that share a component share its state, as in preact-router.
  const route: Route = {
    source: OWN_SOURCE,
    match: () => choice?.match ?? null,
    format: () => location.path,
  };
  return (
    <changeContext.Provider value={last.change}>
      <prefixContext.Provider value={prefixOf(choice?.pattern ?? "")}>
        <routedContext.Provider value={routed}>
          <RouterView routes={[[route, next.current]]} />
        </routedContext.Provider>
      </prefixContext.Provider>
    </changeContext.Provider>
  );
}
