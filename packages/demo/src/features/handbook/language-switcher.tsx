import { Head, Link, useLocation, useMatch, usePageContext, useRouter } from "@wayside/preact";
import type { VNode } from "preact";
import { english, type Language, languages, useLanguage } from "./language.ts";
import { handbookRoute } from "./paths.ts";

/** Links to this page in each language, for readers and for search engines. */
export function LanguageSwitcher(): VNode {
  const current = useLanguage();
  const { search, hash } = useLocation();
  const { href } = useRouter();
  const { origin } = usePageContext();
  // The app's paths differ only in their start, and the router translates the rest.
  const rest = useMatch(handbookRoute)?.rest ?? "";
  // Search engines follow only full URLs.
  const urlIn = ({ root }: Language): string => new URL(href(root + rest), origin).href;

  return (
    <nav class="languages" aria-label={current.texts.labels.languages}>
      <Head>
        {/* The untranslated path opens this page too. */}
        <link rel="canonical" href={urlIn(current)} />
        {languages.map((language) => (
          <link key={language.code} rel="alternate" hreflang={language.code} href={urlIn(language)} />
        ))}
        <link rel="alternate" hreflang="x-default" href={urlIn(english)} />
      </Head>
      {languages.map(({ code, name, root }) => (
        <Link key={code} href={root + rest + search + hash} lang={code} hreflang={code}>
          {name}
        </Link>
      ))}
    </nav>
  );
}
