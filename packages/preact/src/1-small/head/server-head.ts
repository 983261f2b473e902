/** Marks the tags that come from a Head, which a browser takes over from a server. */
export const TAG_MARK = "data-wayside-head";

/** The comment after a title that a server wrote. */
export const TITLE_MARK = "wayside-title";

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
    if (!taken.has(node as Element)) node.remove();
  }
}
