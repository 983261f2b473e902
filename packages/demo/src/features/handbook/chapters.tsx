import type { VNode } from "preact";
import { PageTitle } from "../../shell/page-title.tsx";
import { useLanguage } from "./language.ts";

export function Chapters(): VNode {
  const { title, chapters } = useLanguage().texts;
  return (
    <article>
      <PageTitle>{title}</PageTitle>
      {chapters.map(({ id, title, paragraphs }) => (
        <section key={id} id={id}>
          <h2>{title}</h2>
          {paragraphs.map((text) => (
            <p key={text}>{text}</p>
          ))}
        </section>
      ))}
    </article>
  );
}
