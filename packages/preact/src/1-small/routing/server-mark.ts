/** The comment that ends a server's HTML for an app with a small view, which may be sent without the script. */
export const SERVER_MARK = "wayside";

function findScript(): Node | null {
  return document.querySelector("script[data-wayside]");
}

export function findScriptOrComment(): Node | null {
  const comments = document.createTreeWalker(document, 128);
  while (comments.nextNode()) if (comments.currentNode.nodeValue === SERVER_MARK) return comments.currentNode;
  return findScript();
}

const used = /* @__PURE__ */ new WeakSet<Node>();

/**
 * Whether the document has a server's page that no earlier render has taken over. Preact does not tell a
 * component that it is hydrating.
 */
export function hasServerPage(findMark = findScript): boolean {
  const mark = globalThis.document && findMark();
  // Every provider of this render is to get the same answer.
  if (mark) queueMicrotask(() => used.add(mark));
  return !!mark && !used.has(mark);
}
