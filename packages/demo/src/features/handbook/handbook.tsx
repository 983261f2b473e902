import { Head, Link, PatternRoute } from "@wayside/preact";
import type { VNode } from "preact";
import { View } from "../../shell/view.tsx";
import { Chapters } from "./chapters.tsx";
import { Glossary } from "./glossary.tsx";
import { useLanguage } from "./language.ts";
import { LanguageSwitcher } from "./language-switcher.tsx";

const routes = [
  [new PatternRoute("/"), Chapters],
  [new PatternRoute("/glossary"), Glossary],
];

export default function Handbook(): VNode {
  const { code, texts } = useLanguage();
  return (
    <div class="handbook">
      <Head>
        <html lang={code} />
      </Head>
      <div class="sidebar">
        {/* These links are relative, so they stay in the reader's language. */}
        <nav aria-label={texts.labels.contents}>
          {texts.chapters.map(({ id, title }) => (
            // Unlike a plain anchor, a Link to a fragment works in hash mode too.
            <Link key={id} href={`.#${id}`}>
              {title}
            </Link>
          ))}
          <Link href="glossary">{texts.glossary.title}</Link>
        </nav>
        <LanguageSwitcher />
      </div>
      <View routes={routes} />
    </div>
  );
}
