import { h, type JSX, render } from "preact";

/** `Node.DOCUMENT_POSITION_FOLLOWING` */
const FOLLOWING = 4;

/**
 * Renders `app` over the server's `nodes` in `element`, which may differ from what it renders here. It
 * keeps what nodes it can, as hydration does, but trusts no attribute and leaves nothing over.
 */
export function renderOver(
  app: JSX.Element,
  element: Element,
  nodes: ChildNode[],
  isWrittenEmpty?: (attribute: string) => boolean,
): void {
  // Preact never takes these away. What has been typed or ticked does not depend on them, but a caret does.
  for (const input of element.querySelectorAll("input")) {
    if (input === document.activeElement) continue;
    for (const name of ["value", "checked"]) input.removeAttribute(name);
  }
  const filled = [...element.querySelectorAll("*")].flatMap((node) =>
    node.getAttributeNames().flatMap((name) => (node.getAttribute(name) ? { node, name } : [])),
  );

  // At the top, Preact leaves the nodes that it had no use for after those that it rendered.
  const removeRest = (end: Element | null): void => {
    for (const node of nodes) {
      if (node.parentNode === element && end?.compareDocumentPosition(node) === FOLLOWING) node.remove();
    }
  };
  render([app, h("wayside-end", { ref: removeRest } as object)], element);
  render([app], element);

  // It removes an attribute such as `title` by emptying its property, where a plain render would have none.
  for (const { node, name } of filled) {
    if (!node.getAttribute(name) && !isWrittenEmpty?.(name)) node.removeAttribute(name);
  }
}
