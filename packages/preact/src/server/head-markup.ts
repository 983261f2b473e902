import { TAG_MARK, type Tag, TITLE_MARK } from "@wayside/core/internal";
import type { AssetLink } from "./shown.js";

export function escapeText(text: string): string {
  const names: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
  return text.replace(/[&<>"]/g, (character) => names[character] as string);
}

export function titleMarkup(title: string | undefined): string {
  return title === undefined ? "" : `<title>${escapeText(title)}</title><!--${TITLE_MARK}-->`;
}

function tagMarkup({ type, attributes }: Tag): string {
  return `<${type}${attributes.map(([name, value]) => ` ${name}="${escapeText(value)}"`).join("")} ${TAG_MARK}>`;
}

/** It has no mark, since Head would take a marked tag away. */
function assetMarkup({ rel, href, nonce }: AssetLink): string {
  return `<link rel="${rel}" crossorigin href="${escapeText(href)}"${nonce ? ` nonce="${escapeText(nonce)}"` : ""}>`;
}

/** The markup of each element that a page adds to the head, other than its title. */
export function headElements(tags: Tag[] = [], assets: AssetLink[] = []): string[] {
  return [...tags.map(tagMarkup), ...assets.map(assetMarkup)];
}
