import { Fragment, type VNode } from "preact";
import { PageTitle } from "../../shell/page-title.tsx";
import { useLanguage } from "./language.ts";

export function Glossary(): VNode {
  const { title, terms } = useLanguage().texts.glossary;
  return (
    <article>
      <PageTitle>{title}</PageTitle>
      <dl>
        {terms.map(([term, meaning]) => (
          <Fragment key={term}>
            <dt>{term}</dt>
            <dd>{meaning}</dd>
          </Fragment>
        ))}
      </dl>
    </article>
  );
}
