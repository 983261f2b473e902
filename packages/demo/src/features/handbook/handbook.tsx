import { Link } from "@wayside/preact";
import type { VNode } from "preact";
import { PageTitle } from "../../shell/page-title.tsx";
import { chapters } from "./chapters.ts";

export default function Handbook(): VNode {
  return (
    <div class="handbook">
      <nav aria-label="Chapters">
        {chapters.map(({ id, title }) => (
          // Unlike a plain anchor, a Link to a fragment works in hash mode too.
          <Link key={id} href={`#${id}`}>
            {title}
          </Link>
        ))}
      </nav>
      <article>
        <PageTitle>Handbook</PageTitle>
        {chapters.map(({ id, title, paragraphs }) => (
          <section key={id} id={id}>
            <h2>{title}</h2>
            {paragraphs.map((text) => (
              <p key={text}>{text}</p>
            ))}
          </section>
        ))}
      </article>
    </div>
  );
}
