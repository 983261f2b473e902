import { asPage, type Outlet, type View, viewsAround } from "@wayside/core/internal";
import { type ComponentType, Fragment, h } from "preact";

const wrappers = /* @__PURE__ */ new WeakMap<ComponentType, ComponentType>();

const comment = (text: string): unknown => h(Fragment, { UNSTABLE_comment: text } as object);

/** Gives a component that renders `component` between two comments, for `settleMarks` to find. */
export function withMarks(component: unknown): ComponentType {
  const type = component as ComponentType;
  const wrapper =
    wrappers.get(type) ??
    ((props) => [comment("wayside-lazy"), h(type, props), comment("/wayside-lazy")] as never);
  wrappers.set(type, wrapper);
  return wrapper;
}

/** Whether `html` is one element. Where markup that was not closed leaves a doubt, it is not. */
function isOneElement(html: string): boolean {
  const [, name] = /^<([a-z][\w-]*)/i.exec(html) ?? [];
  if (!name) return false;
  let depth = 0;
  for (const tag of html.matchAll(new RegExp(`<(/?)${name}(?: (?:[^">]|"[^"]*")*?)?(/?)>`, "g"))) {
    if (!tag[2]) depth += tag[1] ? -1 : 1;
    if (!depth) return tag.index + tag[0].length === html.length;
  }
  return false;
}

/** Whether `html` is one node where it stands. Text may be taken for one unless the answer `isStrict`. */
function isOneNode(before: string, html: string, after: string, isStrict?: boolean): boolean {
  if (!html || html.includes("<")) return isOneElement(html);
  return !isStrict || (before.endsWith(">") && after.startsWith("<"));
}

/**
 * Leaves Preact's marks around whatever was lazy or has suspended: between those, it keeps a server's nodes for
 * a component that waits. One node needs none. `isStrict` is for a browser that will correct nothing afterwards:
 * there, a space stands for no node, or Preact 10 would keep the next one.
 */
export function settleMarks(html: string, isStrict?: boolean): string {
  const [first, ...parts] = html.split(/<!--(\/?)(?:\$s|wayside-lazy)-->/);
  const open: string[] = [];
  let text = first as string;
  for (let index = 0; index < parts.length; index += 2) {
    const after = parts[index + 1] as string;
    if (parts[index]) {
      const before = open.pop() ?? "";
      const isBare = isOneNode(before, text, after, isStrict);
      text = before + (isBare ? text : `<!--$s-->${text || (isStrict ? " " : "")}<!--/$s-->`) + after;
    } else {
      open.push(text);
      text = after;
    }
  }
  return open.join("") + text;
}

/**
 * Whether a browser may have to wait for the code of what `outlet` shows. `hydrateRoute` fetches beforehand
 * that of a `page` in the top table or among declared `children`.
 */
export function mayBeAwaited(outlet: Outlet): boolean {
  const value = outlet.shown?.entry?.value;
  const code = asPage(value)?.code;
  const isUndeclared = (view: View): boolean => !!view.request?.above?.view && !view.request.isDeclared;
  return !!code && (code === value || [outlet, ...viewsAround(outlet)].some(isUndeclared));
}
