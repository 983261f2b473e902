import { isWritten, readHead, rewriteNodes, TITLE_MARK, writeHead } from "@wayside/core/internal";

const MARK_COMMENT = `<!--${TITLE_MARK}-->`;

/** Starts the comment that takes a template's title past the preset, which writes a page's over it. */
const KEPT_TITLE = "<!--wayside-own-title ";

/** Gives a template a copy of its title, for `settleHead`. */
export function keepTitle(template: string): string {
  const title = readHead(template).find(({ isTitle }) => isTitle);
  if (!title) return template;
  const copy = `${KEPT_TITLE}${Buffer.from(title.markup).toString("base64")}-->`;
  return template.slice(0, title.index) + copy + template.slice(title.index);
}

/** Puts the template's title back in a prerendered page, and then writes its head as a server would. */
export function settleHead(html: string): string {
  const nodes = readHead(html);
  const written = nodes.flatMap(({ tag }) => (tag && isWritten(tag) ? tag : []));
  const title = nodes.some(({ markup }) => markup === MARK_COMMENT) && nodes.find(({ isTitle }) => isTitle);

  const template = rewriteNodes(html, nodes, (node) => {
    const { markup } = node;
    if (!markup.startsWith(KEPT_TITLE)) return node === title || markup === MARK_COMMENT ? "" : markup;
    return title ? `${Buffer.from(markup.slice(KEPT_TITLE.length, -"-->".length), "base64")}` : "";
  });
  return writeHead(template, readHead(template), title ? title.markup + MARK_COMMENT : "", written, "");
}
