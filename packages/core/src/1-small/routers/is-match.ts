/**
 * Whether a node, as from an event's path, is an element that matches. It may have no `matches` to ask: an
 * `id` takes that name on the window, and a field on its form.
 */
export function isMatch(node: EventTarget, selector: string): boolean {
  return (node as Node).nodeType === 1 && Element.prototype.matches.call(node, selector);
}
