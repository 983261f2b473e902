import type { VNode } from "preact";
import { type Contender, NUMBERS } from "./contender.ts";

const Wide = (): VNode => (
  <>
    <nav>
      {NUMBERS.map((n) => (
        <a key={n} href={`/page/${n}`} class={n ? undefined : "on"}>
          {n}
        </a>
      ))}
    </nav>
    <h1>0:</h1>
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
    current = Number(url.slice("/page/".length));
    nav.children[current]?.setAttribute("class", "on");
    nav.nextElementSibling?.replaceWith(
      Object.assign(document.createElement("h1"), { textContent: `${current}:` }),
    );
  },
};
