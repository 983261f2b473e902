import { existsSync } from "node:fs";
import { fail } from "./diagnostics.js";
import type { RoutesFolder } from "./files/read-folder.js";
import type { Folder } from "./files/tree.js";
import { writeDeclarations } from "./generate/declarations.js";
import { generateModule } from "./generate/module.js";

/** Keeps what the folders hold, and the declarations, in step with the files. */
export interface Generator {
  /** Rises with each change that a running app must be loaded again for. */
  readonly version: number;
  /** What the last try failed with. A development server goes on after a mistake, and shows it. */
  readonly failure: Error | undefined;
  /** Reads every folder and writes the declarations, or throws for the mistakes. */
  generate(): void;
  /** The same, but keeps what it would throw as `failure`. */
  tryToGenerate(): void;
  /** Throws the failure, unless the files have been mended without the watcher's saying so. */
  throwAnyFailure(): void;
  moduleFor(name: string, isHot: boolean): string;
}

interface GeneratorOptions {
  /** Whether a folder need not exist unless it is imported: an app may have only hand-written tables. */
  isOptional: boolean;
  /** Whether the template is to be declared too. */
  hasServer: boolean;
}

export function createGenerator(
  folders: RoutesFolder[],
  root: string,
  { isOptional, hasServer }: GeneratorOptions,
): Generator {
  /** What each folder held when there was last no mistake in any. */
  let trees = new Map<RoutesFolder, Folder>();
  /** Whether the app has been kept from loading by a failure, or has had one shown over it. */
  let hasThrown = false;

  const generator: { -readonly [Key in keyof Generator]: Generator[Key] } = {
    version: 0,
    failure: undefined,
    generate(): void {
      const wanted = folders.filter(({ path }) => !isOptional || existsSync(path));
      const next = new Map(wanted.map((folder) => [folder, folder.read()]));
      if (hasThrown || JSON.stringify([...next]) !== JSON.stringify([...trees])) generator.version++;
      [trees, generator.failure, hasThrown] = [next, undefined, false];
      writeDeclarations(trees, root, hasServer);
    },
    tryToGenerate(): void {
      try {
        generator.generate();
      } catch (error) {
        generator.failure = error as Error;
      }
    },
    throwAnyFailure(): void {
      if (generator.failure) generator.tryToGenerate();
      if (!generator.failure) return;
      hasThrown = true;
      throw generator.failure;
    },
    moduleFor(name, isHot): string {
      const folder = folders.find((each) => each.name === name) ?? fail("unknown-folder", name);
      generator.throwAnyFailure();
      return generateModule(trees.get(folder) ?? folder.read(), folder, isHot);
    },
  };
  return generator;
}
