import {
  type Attribute,
  ROOT_ATTRIBUTES,
  type RootAttributes,
  TAG_MARK,
  type Tag,
  TITLE_MARK,
} from "@wayside/core/internal";
import type { AssetLink } from "./shown.js";

export function escapeText(text: string): string {
  const names: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
  return text.replace(/[&<>"]/g, (character) => names[character] as string);
}

export function titleMarkup(title: string | undefined): string {
  return title === undefined ? "" : `<title>${escapeText(title)}</title><!--${TITLE_MARK}-->`;
}

function attributeMarkup(attributes: readonly Attribute[]): string {
  return attributes.map(([name, value]) => ` ${name}="${escapeText(value)}"`).join("");
}

function tagMarkup({ type, attributes, text }: Tag): string {
  return `<${type}${attributeMarkup(attributes)} ${TAG_MARK}>${type === "script" ? `${text}</script>` : ""}`;
}

/** The attributes for `<html>`, as in `lang="de" dir="ltr"`, or `""`. */
export function rootMarkup(root: RootAttributes = {}): string {
  return attributeMarkup(
    ROOT_ATTRIBUTES.flatMap((name): Attribute[] => (root[name] === undefined ? [] : [[name, root[name]]])),
  ).trim();
}

/** It has no mark, since Head would take a marked tag away. */
function assetMarkup({ rel, href, nonce }: AssetLink): string {
  return `<link rel="${rel}" crossorigin href="${escapeText(href)}"${nonce ? ` nonce="${escapeText(nonce)}"` : ""}>`;
}

/** The markup of each element that a page adds to the head, other than its title. */
export function headElements(tags: Tag[] = [], assets: AssetLink[] = []): string[] {
  return [...tags.map(tagMarkup), ...assets.map(assetMarkup)];
}
