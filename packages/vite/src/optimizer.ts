import type { UserConfig } from "vite";
import { RUNTIME } from "./generate/literals.js";

/**
 * Tells Vite's dependency optimizer what is behind the generated modules, which its scan does not look
 * into. Whatever it meets only later costs a reload.
 */
export function optimizerOptions({ optimizeDeps, build }: UserConfig, folders: string[]): UserConfig {
  // Naming any entry takes the place of those that Vite would have found by itself.
  const input = build?.rolldownOptions?.input ?? "**/*.html";
  const usual = optimizeDeps?.entries ? [] : typeof input === "string" ? [input] : Object.values(input);
  const routes = folders.map(
    (path) => `${path.replace(/[()[\]{}*?!+@|]/g, "\\$&")}/**/*.{js,jsx,mjs,ts,tsx,mts}`,
  );
  // A linked Wayside is not optimized, and optimizing the runtime alone would make a second copy of core.
  const isInstalled = import.meta.url.includes("/node_modules/");
  return {
    optimizeDeps: {
      entries: [...usual, ...routes, "!**/*.{test,test-d,spec,spec-d,d,server}.*"],
      include: isInstalled ? [RUNTIME] : [],
    },
  };
}
