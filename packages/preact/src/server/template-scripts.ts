import { rewriteNodes } from "@wayside/core/internal";
import { toJson } from "./scripts.js";
import { readTags, type TemplateTag, withAttributes } from "./template-tags.js";

function asyncCopy(tag: TemplateTag): string {
  return withAttributes(tag, { async: "", id: undefined });
}

/** What runs `modules` without waiting for the document's end. Their own elements then find them done. */
function startEarly(modules: TemplateTag[]): string {
  if (modules.length < 2) return modules.map(asyncCopy).join("");
  // Several `async` scripts would run in any order.
  const sources = modules.map(({ attributes }) => attributes.src?.replaceAll("&amp;", "&"));
  const run = "await import(new URL(src,document.baseURI)).catch(()=>{})";
  return `<script type="module" async>for(const src of ${toJson(sources)})${run}</script>`;
}

/**
 * Has a template's scripts run once the page and its data are there: an `async` module no sooner, and in a
 * document that `isStreamed`, a module or a `defer` script no later. Gives the template, what to put
 * after the data, and an `async` script that does nothing new.
 */
export function moveScripts(
  html: string,
  isStreamed: boolean,
): [html: string, scripts: string, nudge: string] {
  const modules: TemplateTag[] = [];
  let moved = "";
  let nudge = "";

  const rest = rewriteNodes(html, readTags(html), (tag) => {
    if (tag.name !== "script") return tag.markup;
    const { type, src, async, defer } = tag.attributes;
    const isAsync = async !== undefined;
    const isModule = type?.toLowerCase() === "module";
    if (isModule) nudge ||= src ? asyncCopy(tag) : '<script type="module" async>;</script>';
    if (!isModule) {
      if (!isStreamed || isAsync || !src || defer === undefined) return tag.markup;
      moved += withAttributes(tag, { defer: undefined });
    } else if (isAsync || (isStreamed && !src)) {
      moved += withAttributes(tag, { async: "" });
    } else {
      // It stays, so that the browser starts to fetch it as early as ever.
      if (isStreamed) modules.push(tag);
      return tag.markup;
    }
    return "";
  });
  return [rest, moved + startEarly(modules), nudge];
}
