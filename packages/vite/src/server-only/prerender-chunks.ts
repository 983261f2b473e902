import type { Rolldown } from "vite";

/** Some chunks, and all that they import, at once or later. */
function reachedFrom(chunks: Rolldown.OutputChunk[], bundle: Rolldown.OutputBundle): Rolldown.OutputChunk[] {
  const reached = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  for (const { imports, dynamicImports } of reached.values()) {
    for (const name of [...imports, ...dynamicImports]) {
      const file = bundle[name];
      if (file?.type === "chunk") reached.set(name, file);
    }
  }
  return [...reached.values()];
}

/** The chunks that only a prerendering entry needs. The preset runs them, and leaves them in the site. */
export function prerenderChunks(bundle: Rolldown.OutputBundle): Rolldown.OutputChunk[] {
  const files = Object.values(bundle);
  const pages = files.flatMap((file) =>
    file.type === "asset" && file.fileName.endsWith(".html") ? Buffer.from(file.source).toString() : [],
  );
  const chunks = files.filter((file) => file.type === "chunk");
  const isLinked = ({ fileName }: Rolldown.OutputChunk): boolean =>
    pages.some((html) => html.includes(fileName));
  const isForPrerendering = (chunk: Rolldown.OutputChunk): boolean =>
    chunk.exports.includes("prerender") && !isLinked(chunk);

  const entries = chunks.filter(({ isEntry }) => isEntry);
  const needed = reachedFrom(
    entries.filter((chunk) => !isForPrerendering(chunk)),
    bundle,
  );
  return reachedFrom(entries.filter(isForPrerendering), bundle).filter((chunk) => !needed.includes(chunk));
}
