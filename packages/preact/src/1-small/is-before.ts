/** `Node.DOCUMENT_POSITION_FOLLOWING`, which a minifier cannot shorten. */
const FOLLOWING = 4;

/** Whether `a` comes before `b` in the document. */
export function isBefore(a: Node, b: Node): boolean {
  return !!(a.compareDocumentPosition(b) & FOLLOWING);
}
