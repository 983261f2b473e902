import type { VNode } from "preact";
import { type Contender, itemHeading, itemUrl, NUMBERS } from "./contender.ts";

const Wide = (): VNode => (
  <>
    <nav>
      {NUMBERS.map((n) => (
        <a key={n} href={itemUrl(n)} class={n ? undefined : "on"}>
          {n}
        </a>
      ))}
    </nav>
    <h1>{itemHeading(0)}</h1>
  </>
);

let current = 0;

/** No router: `pushState`, and the least change to the DOM, made by hand. */
export const contender: Pick<Contender, "Wide" | "push"> = {
  Wide,
  push(url): void {
    history.pushState(null, "", url);
    const nav = document.querySelector("nav") as Element;
    nav.children[current]?.removeAttribute("class");
    const [section, , id] = url.slice("/s".length).split("/");
    current = Number(section);
    nav.children[current]?.setAttribute("class", "on");
    nav.nextElementSibling?.replaceWith(
      Object.assign(document.createElement("h1"), { textContent: `${current}:${id}` }),
    );
  },
};
