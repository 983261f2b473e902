import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../checkout.ts";

/** A block of code, after the line that names its file if there is one. */
const BLOCK = /^(?:\*\*`(?<name>[^`]+)`\*\*\n\n)?```(?<language>\w+)\n(?<code>.*?)^```$/gms;

/** The reader's files at the end of each section of the tutorial that gives any, by the section's heading. */
export function readSteps(): Map<string, Record<string, string>> {
  const text = readFileSync(join(root, "docs/tutorial.md"), "utf8").replaceAll("\r\n", "\n");
  const steps = new Map<string, Record<string, string>>();
  const files: Record<string, string> = {};
  for (const section of text.split(/^## /m)) {
    const heading = section.slice(0, section.indexOf("\n"));
    for (const { groups: { name, language, code = "" } = {} } of section.matchAll(BLOCK)) {
      if (language === "sh") continue;
      if (!name)
        throw new Error(`A block of code under "${heading}" names no file, so nothing would test it.`);
      files[name] = code;
      steps.set(heading, { ...files });
    }
  }
  return steps;
}
