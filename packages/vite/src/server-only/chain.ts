import { type DevEnvironment, isCSSRequest, type Rolldown } from "vite";

/** The shortest chain of imports that ends at `id`, from a module that nothing imports. */
function chainTo(id: string, importersOf: (id: string) => readonly string[]): string[] {
  const chains = new Map([[id, [id]]]);
  let longest = [id];
  // A Map's iterator goes on to the entries that are added meanwhile.
  for (const [first, chain] of chains) {
    const importers = importersOf(first);
    if (!importers.length) return chain;
    for (const importer of importers) if (!chains.has(importer)) chains.set(importer, [importer, ...chain]);
    longest = chain;
  }
  // Even the entry is imported by something, in a cycle.
  return longest;
}

/** How a build has come to a module, from an entry. */
export function builtChain(build: Rolldown.PluginContext, id: string): string[] {
  return chainTo(id, (each) => {
    const module = build.getModuleInfo(each);
    return !module || module.isEntry ? [] : [...module.importers, ...module.dynamicImporters];
  });
}

/** How a development server has come to a module, or to a file under any query. */
export function servedChain({ moduleGraph }: DevEnvironment, id: string): string[] {
  return chainTo(id, (each) =>
    [...(moduleGraph.getModulesByFile(each) ?? [moduleGraph.getModuleById(each)])]
      .flatMap((module) => [...(module?.importers ?? [])])
      .flatMap((importer) => importer.id ?? [])
      // A stylesheet is listed for every file that it watches, which with Tailwind is all of them.
      .filter((importer) => !isCSSRequest(importer)),
  );
}
