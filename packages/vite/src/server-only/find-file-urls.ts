import { textOf, visitModule } from "../syntax.js";

/** What a module names in `new URL("…", import.meta.url)`. Vite copies such a file without loading it. */
export function findFileUrls(id: string, code: string): string[] {
  const urls: string[] = [];
  visitModule(id, code, {
    NewExpression({ callee, arguments: [first, base] }): void {
      const url = textOf(first);
      const isUrl = callee.type === "Identifier" && callee.name === "URL";
      if (url && isUrl && base?.type === "MemberExpression" && base.object.type === "MetaProperty")
        urls.push(url);
    },
  });
  return urls;
}
