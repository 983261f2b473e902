/** The comment that ends a server's HTML for an app with a small view, which may be sent without the script. */
export const SERVER_MARK = "wayside";

let used: Node | null | undefined;

function findMark(): Node | null {
  const comments = document.createTreeWalker(document.body, 128);
  let mark: Node | null = document.querySelector("script[data-wayside]") ?? comments.nextNode();
  while (mark?.nodeType === 8 && mark.nodeValue !== SERVER_MARK) mark = comments.nextNode();
  return mark;
}

/**
 * Whether the document has a server's page that no earlier render has taken over. Preact does not tell a
 * component that it is hydrating.
 */
export function hasServerPage(): boolean {
  const mark = globalThis.document?.body && findMark();
  if (!mark || mark === used) return false;
  // Every provider of this render is to get the same answer.
  queueMicrotask(() => (used = mark));
  return true;
}
