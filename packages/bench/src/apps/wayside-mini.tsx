import {
  HistoryRouter,
  historyRouter,
  Link,
  PatternRoute,
  RouterView,
  StaticRoute,
  useSearchParam,
} from "@wayside/preact/mini";
import type { Apps } from "./contender.ts";
import { createApps } from "./wayside-apps.tsx";

export const contender: Apps = createApps({
  HistoryRouter,
  historyRouter,
  Link,
  PatternRoute,
  RouterView,
  StaticRoute,
  useSearchParam,
});
