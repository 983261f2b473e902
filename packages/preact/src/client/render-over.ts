import { h, type JSX, render } from "preact";

/** `Node.DOCUMENT_POSITION_FOLLOWING`, which a minifier cannot shorten. */
const FOLLOWING = 4;

type Field = Element & Record<string, unknown>;

/**
 * Notes what a render over a server's nodes would get wrong, and gives a function that puts it right
 * afterwards: it undoes what the reader has typed, chosen or opened, and it removes an attribute such as
 * `title` by emptying its property, where a plain render would have none.
 */
export function prepareMending(
  element: Element,
  isWrittenEmpty?: (attribute: string) => boolean,
): () => void {
  const mends: (() => unknown)[] = [];
  for (const node of element.querySelectorAll<Field>("*")) {
    // What the HTML said. A list's first option is selected without anybody choosing it.
    const given: Record<string, unknown> = {
      value: node.defaultValue,
      checked: node.defaultChecked,
      selected: node.index ? node.defaultSelected : undefined,
      open: node.open && false,
    };
    for (const name in given) {
      const value = node[name];
      if (value === (given[name] ?? value)) continue;
      mends.push(() => {
        if (node[name] !== value) node[name] = value;
      });
    }
    for (const name of node.getAttributeNames()) {
      if (node.getAttribute(name))
        mends.push(() => node.getAttribute(name) || isWrittenEmpty?.(name) || node.removeAttribute(name));
    }
  }
  return () => {
    for (const mend of mends) mend();
  };
}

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
  const mend = prepareMending(element, isWrittenEmpty);
  // Preact never takes these away. What has been typed or ticked does not depend on them, but a caret does.
  for (const input of element.querySelectorAll("input:not(:focus)")) {
    input.removeAttribute("value");
    input.removeAttribute("checked");
  }

  // At the top, Preact leaves the nodes that it had no use for after those that it rendered.
  const removeRest = (end: Element | null): void => {
    for (const node of nodes) if (end?.compareDocumentPosition(node) === FOLLOWING) node.remove();
  };
  render([app, h("wayside-end", { ref: removeRest } as object)], element);
  render([app], element);
  mend();
}
