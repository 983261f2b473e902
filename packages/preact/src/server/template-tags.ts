import { readAttributes } from "@wayside/core/internal";

/** A comment, an element whose content is not markup that counts, or any other start or end tag. */
const TAG =
  /<!--.*?-->|(<(script|style|noscript|template|textarea|title)(?=[\s/>])(?:[^>"']|"[^"]*"|'[^']*')*>).*?<\/\2\s*>|<(\/?)([a-z][^\s/>]*)(?:[^>"']|"[^"]*"|'[^']*')*>/gis;

/** A tag in a template. A script, a style and the like are one, content included. A comment has no name. */
export interface TemplateTag {
  readonly markup: string;
  readonly index: number;
  readonly name: string;
  readonly isEnd: boolean;
  readonly startTag: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

export function readTags(html: string): TemplateTag[] {
  return [...html.matchAll(TAG)].map((found) => {
    const [markup, startTag = markup, container, slash, other] = found;
    const name = (container ?? other ?? "").toLowerCase();
    const attributes = Object.fromEntries(name ? readAttributes(startTag.slice(name.length + 1, -1)) : []);
    return { markup, index: found.index, name, isEnd: !!slash, startTag, attributes };
  });
}

/** A tag's markup, with its attributes as `changes` leave them. */
export function withAttributes(tag: TemplateTag, changes: TemplateTag["attributes"]): string {
  const { markup, name, startTag, attributes } = tag;
  const written = Object.entries({ ...attributes, ...changes }).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}${value && `="${value.replaceAll('"', "&quot;")}"`}`,
  );
  return `<${name}${written.join("")}>${markup.slice(startTag.length)}`;
}
