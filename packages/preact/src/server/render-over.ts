import { h, type JSX, render } from "preact";

/**
 * Renders `app` over the server's `nodes` in `element`, which differ from the `html` that it renders to
 * here. It keeps what nodes it can, as hydration does, but trusts no attribute and leaves nothing over.
 */
export function renderOver(app: JSX.Element, element: Element, nodes: ChildNode[], html: string): void {
  const filled = [...element.querySelectorAll("*")].map(
    (node) => [node, node.getAttributeNames().filter((name) => node.getAttribute(name))] as const,
  );

  // At the top, Preact leaves the nodes that it had no use for after those that it rendered.
  const removeRest = (end: Element | null): void => {
    const rest = end
      ? nodes.filter((node) => end.compareDocumentPosition(node) & end.DOCUMENT_POSITION_FOLLOWING)
      : [];
    for (const node of rest) if (node.parentNode === element) node.remove();
  };
  render([app, h("wayside-end", { ref: removeRest } as object)], element);
  render([app], element);

  // It removes an attribute such as `title` by emptying its property, where a plain render would have none.
  const isWrittenEmpty = (name: string): boolean =>
    [" ", ">", "/"].some((end) => html.includes(` ${name}${end}`));
  for (const [node, names] of filled) {
    for (const name of names)
      if (node.getAttribute(name) === "" && !isWrittenEmpty(name)) node.removeAttribute(name);
  }
}
