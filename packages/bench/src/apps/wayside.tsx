import {
  HistoryRouter,
  historyRouter,
  Link,
  PatternRoute,
  RouterView,
  StaticRoute,
  useSearchParam,
} from "@wayside/preact";
import { renderRoute } from "@wayside/preact/server";
import type { Contender } from "./contender.ts";
import { createApps } from "./wayside-apps.tsx";

const apps = createApps({
  HistoryRouter,
  historyRouter,
  Link,
  PatternRoute,
  RouterView,
  StaticRoute,
  useSearchParam,
});

export const contender: Contender = {
  ...apps,
  serve: async (url) => (await renderRoute(<apps.Wide />, { url })).html,
};
