/** Whether a person can see an element, or hear it from a screen reader. */
export function isPerceivable(element: Element): boolean {
  if (element.closest('[inert],[aria-hidden="true"]')) return false;
  // An element with `display: contents` has no box, but shows what is in it.
  if (element.parentElement && getComputedStyle(element).display === "contents") {
    return isPerceivable(element.parentElement);
  }
  return element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0;
}

/** The words that a screen reader says for a node. */
export function spokenText(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
  if (!isPerceivable(node)) return "";
  const label = node.getAttribute("aria-label") ?? node.getAttribute("alt");
  const text = label ?? [...node.childNodes].map(spokenText).join("");
  const isInLine = node.localName !== "br" && /^(inline|contents|$)/.test(getComputedStyle(node).display);
  return isInLine ? text : ` ${text} `;
}
