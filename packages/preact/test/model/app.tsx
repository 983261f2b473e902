import { signal } from "@preact/signals";
import { lazy, PatternRoute, page, RouterView, redirect, StaticRoute, useLocation } from "@wayside/preact";
import { useState } from "preact/hooks";

/** An app whose every wait is ended by the test. It notes in `faults` what should never happen. */
export function createApp() {
  const isSignedIn = signal(true);
  const waits: { name: string; resolve(): void; reject(error: Error): void }[] = [];
  const faults: string[] = [];
  /** The vaults whose guard has said yes since the last sign-out. */
  let admitted = new Set<string>();
  isSignedIn.subscribe(() => {
    admitted = new Set();
  });

  const wait = <Value,>(name: string, value: () => Value) =>
    new Promise<void>((resolve, reject) => waits.push({ name, resolve, reject })).then(value);
  const expect = (isSo: boolean, fault: string) => isSo || faults.push(fault);
  const slots = {
    pending: () => "pending",
    fallback: () => "missing",
    denied: () => "denied",
    error: () => "error",
  };

  const Data = ({ data }) => {
    const { path, searchParams } = useLocation();
    expect(data === path + (searchParams.get("v") ?? ""), `${data} was rendered at ${path}`);
    return data;
  };
  const tabs = (check: (id: string) => void) => [
    [new PatternRoute("/"), () => "index"],
    page(new StaticRoute("/data"), {
      load: ({ params }) => {
        check(params.id);
        return wait("tab", () => `data ${params.id}`);
      },
      component: ({ data }) => data,
    }),
    [new StaticRoute("/code"), lazy(() => wait("tab", () => () => "code"))],
  ];

  const checkTeam = () => expect(isSignedIn.peek(), "a team was used while signed out");
  const Team = ({ data }) => {
    checkTeam();
    return [`${data}:`, <RouterView key="tabs" {...slots} />];
  };

  const vaultTabs = tabs(() => {});
  const Vault = ({ params, data }) => {
    useState(() => expect(admitted.has(params.id), "a vault was shown before its guard said yes"));
    return [`${data}:`, <RouterView key="tabs" routes={vaultTabs} {...slots} />];
  };

  const routes = [
    [new StaticRoute("/"), () => "home"],
    [new StaticRoute("/login"), () => "login"],
    page(new PatternRoute("/open/:id"), {
      load: ({ params, searchParams }) =>
        wait("page", () => `/open/${params.id}${searchParams.get("v") ?? ""}`),
      component: Data,
    }),
    page(new StaticRoute("/moved"), { load: () => wait("page", () => Promise.reject(redirect("/open/2"))) }),
    page(new PatternRoute("/team/:id", true), {
      guard: () => isSignedIn.value || "/login",
      load: ({ params }) => {
        checkTeam();
        return wait("page", () => `team ${params.id}`);
      },
      component: Team,
      children: tabs(checkTeam),
    }),
    page(new PatternRoute("/vault/:id", true), {
      guard({ params }) {
        const [verdict, since] = [isSignedIn.value, admitted];
        return wait("page", () => verdict && !!since.add(params.id));
      },
      load({ params }) {
        expect(admitted.has(params.id), "a vault was loaded before its guard said yes");
        return wait("page", () => `vault ${params.id}`);
      },
      component: Vault,
    }),
  ];

  return { element: <RouterView routes={routes} {...slots} />, isSignedIn, waits, faults };
}

/** Where the app sends `url`, if anywhere. */
export function redirectOf(url: string, isSignedIn: boolean) {
  if (url === "/moved") return "/open/2";
  if (url.startsWith("/team") && !isSignedIn) return "/login";
}

/** What the app shows at `url` when nothing fails. */
export function screenOf(url: string, isSignedIn: boolean) {
  const [, area, id, tab] = url.split("/");
  if (area === "open") return url.replace("?v=", "");
  if (!id) return { "": "home", login: "login", nowhere: "missing" }[area];
  if (!isSignedIn) return "denied";
  return `${area} ${id}:${tab === "data" ? `data ${id}` : (tab ?? "index")}`;
}
