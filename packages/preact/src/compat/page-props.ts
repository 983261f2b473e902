import type { VNode } from "preact";
import type { Matches } from "./types.js";

/** Props that mean something to Preact or to a Router. */
const RESERVED = /^(key|ref|children|url|matches|path|default|__.*)$/;

/**
 * Props that would be markup or code if a page passed them on to an element. Preact takes every name
 * that starts with "on" for a handler; the everyday words among them name no event.
 */
const DANGEROUS = /^((dangerouslySet)?innerHTML|outerHTML|srcdoc|on(?!ly|line|board|c?e$).+)$/i;

function pick(values: Matches, isWanted: (name: string) => boolean): Matches {
  return Object.fromEntries(Object.entries(values).filter(([name]) => isWanted(name)));
}

function isAuthored({ type, props }: VNode, name: string): boolean {
  // Preact 10 has already copied the defaults into the props.
  const { defaultProps = {} } = type as { defaultProps?: Record<string, unknown> };
  const isDefault = Object.hasOwn(defaultProps, name) && defaultProps[name] === Reflect.get(props, name);
  return name in props && !isDefault;
}

/** What a Router adds to the props of the child that it shows. `params` names the path's own matches. */
export function pageProps(child: VNode, url: string, matches: Matches, params: Matches): object {
  const { type } = child;
  const isParam = (name: string): boolean => Object.hasOwn(params, name) && !/^(key|ref)$/.test(name);

  if (typeof type === "string") {
    const isCustom = type.includes("-");
    return pick(matches, (name) => isCustom && isParam(name) && !DANGEROUS.test(name) && name !== "style");
  }
  const isFree = (name: string): boolean => !RESERVED.test(name) && !isAuthored(child, name);
  return {
    url,
    matches,
    ...pick(matches, (name) => isParam(name) || (isFree(name) && !DANGEROUS.test(name))),
  };
}
