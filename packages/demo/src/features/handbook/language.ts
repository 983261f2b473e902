import { useParams } from "@wayside/preact";
import { handbookRoute } from "./paths.ts";
import { de } from "./texts/de.ts";
import { en } from "./texts/en.ts";
import type { Texts } from "./texts/texts.ts";

export interface Language {
  code: string;
  /** What its speakers call it. */
  name: string;
  /** The app's path of the handbook in this language. */
  root: string;
  texts: Texts;
}

export const english: Language = { code: "en", name: "English", root: handbookRoute.format(), texts: en };
const german: Language = {
  code: "de",
  name: "Deutsch",
  root: handbookRoute.format({ lang: "de" }),
  texts: de,
};

export const languages = [english, german];

/** The language of the handbook's page around the component. */
export function useLanguage(): Language {
  return useParams(handbookRoute).lang ? german : english;
}
