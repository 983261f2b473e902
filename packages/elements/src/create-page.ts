import { warn } from "./diagnostics.js";
import type { Definition } from "./read-route.js";

type Params = Readonly<Record<string, unknown>>;

/** The built-in properties that are only text. Others may be markup, code, style or an address. */
const HARMLESS = ["id", "title", "lang", "name"];

function setParams(page: HTMLElement, params: Params): void {
  const builtIn = page.localName.includes("-") ? HTMLElement.prototype : Object.getPrototypeOf(page);
  for (const [name, value] of Object.entries({ params, ...params })) {
    if (value === undefined) continue;
    if (name in builtIn && !HARMLESS.includes(name)) {
      if (process.env.NODE_ENV !== "production") warn("unsafe-param", name);
      continue;
    }
    // A value set before the element was defined would hide its class's setter.
    if (Object.getOwnPropertyDescriptor(page, name)?.writable) Reflect.deleteProperty(page, name);
    Reflect.set(page, name, value);
  }
}

/** The nodes of a route's page, not yet in the document. */
export function createPage({ node, tag }: Definition, params: Params): ChildNode[] {
  if (!tag) {
    const template = [...node.children].find((child) => child instanceof HTMLTemplateElement);
    return template ? [...document.importNode(template.content, true).childNodes] : [];
  }

  const page = document.createElement(tag);
  const { localName } = page;
  setParams(page, params);
  if (localName.includes("-") && !customElements.get(localName)) {
    void customElements.whenDefined(localName).then(() => setParams(page, params));
  }
  return [page];
}
