/** The entry that generated code imports. The package from git has it under another name. */
export const RUNTIME = "@wayside/vite/runtime";

export const MODULE_PREFIX = "virtual:wayside/";

/** The module that holds index.html, in an app that has a server. */
export const TEMPLATE = `${MODULE_PREFIX}template`;

/** A string literal, whatever a name may hold. */
export function quote(text: string): string {
  return JSON.stringify(text);
}

/** A string literal with no escapes, which Vite cannot read in `hot.accept`, if `text` allows of one. */
export function quotePlainly(text: string): string | undefined {
  const mark = ['"', "'", "`"].find((each) => !text.includes(each) && !(each === "`" && text.includes("${")));
  return mark && mark + text + mark;
}
