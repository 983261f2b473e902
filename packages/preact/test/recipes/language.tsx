import { HistoryRouter, useLocation } from "@wayside/preact";
import type { ComponentChildren } from "preact";

export const languageOf = (pathname: string) => /^\/(de|fr)(?:\/|$)/.exec(pathname)?.[1];

export function Localized({ pathname, children }: { pathname: string; children: ComponentChildren }) {
  return <HistoryRouter base={`/${languageOf(pathname) ?? ""}`}>{children}</HistoryRouter>;
}

export function SwitchTo({ language }: { language: string }) {
  return (
    <a href={`/${language}${useLocation().url}`} hreflang={language} data-native>
      {language}
    </a>
  );
}
