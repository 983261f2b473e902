import type { Rolldown } from "vite";

/** What importing a module fetches, by names in the bundle. */
export interface Fetched {
  /** The file that holds the module. */
  readonly chunk: string;
  readonly files: string[];
}

/**
 * For each module that a client build imports dynamically, the files that the import fetches, other than
 * those that every entry has already. Stylesheets are in the order that the import would add them.
 */
export function listAssets(
  bundle: Rolldown.OutputBundle,
  imported: ReadonlySet<string>,
): Map<string, Fetched> {
  const chunks = Object.values(bundle).filter((file) => file.type === "chunk");

  function filesOf(chunk: Rolldown.OutputChunk, seen = new Set<string>()): string[] {
    if (seen.has(chunk.fileName)) return [];
    seen.add(chunk.fileName);
    const styles = [...(chunk.viteMetadata?.importedCss ?? [])];
    // Vite is about to remove a chunk that held nothing but styles.
    const isEmpty = styles.length > 0 && !chunk.exports.length;
    const needed = chunk.imports.flatMap((name) =>
      bundle[name]?.type === "chunk" ? filesOf(bundle[name], seen) : [],
    );
    return [...(isEmpty ? [] : [chunk.fileName]), ...needed, ...styles];
  }

  const entries = chunks.filter(({ isEntry }) => isEntry);
  const pages = entries.filter(({ facadeModuleId }) => facadeModuleId?.endsWith(".html"));
  const loaded = (pages.length ? pages : entries).map((entry) => new Set(filesOf(entry)));
  const isMissing = (file: string): boolean => !loaded.every((files) => files.has(file));

  return new Map(
    chunks.flatMap((chunk) =>
      chunk.moduleIds.flatMap((id) =>
        imported.has(id)
          ? [[id, { chunk: chunk.fileName, files: filesOf(chunk).filter(isMissing) }] as const]
          : [],
      ),
    ),
  );
}
