import { ROOT_ATTRIBUTES, type RootAttributes, type Tag } from "@wayside/core/internal/small";
import { warn } from "../../diagnostics.js";

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Warns of what a Head was given and will be of no use. Only development builds call it. */
export function checkHead(tags: readonly Tag[], rootAttributes: RootAttributes): void {
  for (const name in rootAttributes)
    if (!ROOT_ATTRIBUTES.includes(name as never)) warn("bad-head", `<html ${name}>`);
  if (tags.some(({ type, text }) => type === "script" && !isJson(text)))
    warn("bad-head", "a script that is not JSON. Give it JSON.stringify(data)");
}
