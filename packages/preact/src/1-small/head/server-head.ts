import { TAG_MARK, TITLE_MARK } from "@wayside/core/internal/small";

/** The tags that a Head has written or taken over. */
export const taken: WeakSet<Element> = /* @__PURE__ */ new WeakSet();

/** The title that a server wrote and its mark, until a Head has taken it over. */
export function serverTitle(): ChildNode[] {
  const title = document.head.querySelector("title");
  const mark = title?.nextSibling as Comment | null | undefined;
  return title && mark?.data === TITLE_MARK ? [title, mark] : [];
}

/** Removes what a server's Heads wrote and none here has taken over, when the browser shows another page. */
export function removeServerHead(): void {
  for (const node of [...serverTitle(), ...document.head.querySelectorAll(`[${TAG_MARK}]`)]) {
    // A prerendered page keeps what its Heads replaced in a `<template>`.
    const own = (node as Partial<HTMLTemplateElement>).content?.childNodes ?? [];
    if (!taken.has(node as Element)) node.replaceWith(...own);
  }
}
