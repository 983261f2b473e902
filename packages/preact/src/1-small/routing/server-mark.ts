// Preact does not tell a component that it is hydrating, so a provider looks for what a server has left.

/** The comment that ends a server's HTML for an app with a small view, which may be sent without the script. */
export const SERVER_MARK = "wayside";

/** The server's script, unless `hydrateRoute` has taken it. */
export function findScript(root: ParentNode | undefined = globalThis.document): Element | null | undefined {
  return root?.querySelector("script[data-wayside]");
}

function findComment(): Node | undefined {
  const comments = globalThis.document?.createTreeWalker(document, 128);
  while (comments?.nextNode())
    if (comments.currentNode.nodeValue === SERVER_MARK) return comments.currentNode;
}

const used = /* @__PURE__ */ new WeakSet<Node>();

/** The comment or the script, unless an earlier render has taken that page over. */
export function findNewMark(): Node | undefined {
  const mark = findComment() ?? findScript();
  if (!mark || used.has(mark)) return;
  // Every provider of this render is to get the same answer.
  queueMicrotask(() => used.add(mark));
  return mark;
}
