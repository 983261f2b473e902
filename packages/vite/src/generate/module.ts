import { LAYOUT, VIEW_NAMES, type ViewName } from "../files/names.js";
import type { RoutesFolder } from "../files/read-folder.js";
import type { Folder, PageFile } from "../files/tree.js";
import { quote, quotePlainly, RUNTIME } from "./literals.js";

/** What a folder takes from those around it. */
interface Surroundings {
  /** The pattern of the nearest layout, from which those inside it start. */
  base: string;
  /** The name in the module of each view that applies. */
  views: Partial<Record<ViewName, string>>;
  /** The name of the function that gives them all. */
  allViews?: string;
}

/** The code of a folder's module. With `isHot`, an edited `.data` file takes effect in place. */
export function generateModule(root: Folder, { name, url }: RoutesFolder, isHot: boolean): string {
  const specifier = (file: string): string => quote(`${url}/${file}`);
  const imports: string[] = [];
  const constants: string[] = [];
  const dataFiles: string[] = [];

  function importView(file: string): string {
    const name = `view${imports.length}`;
    imports.push(`import ${name} from ${specifier(file)};`);
    return name;
  }

  function importData(file: string): string {
    const name = `data${dataFiles.push(file) - 1}`;
    imports.push(`import * as ${name} from ${specifier(file)};`);
    return isHot ? `runtime.hotData(${name})` : name;
  }

  function describe(
    { pattern, file, data }: Partial<PageFile>,
    around: Surroundings,
    inside?: { id: string; files: string[] },
  ): string {
    const fields = [
      `path: ${quote(pattern?.slice(around.base.length) ?? "")}`,
      file && `code: () => import(${specifier(file)})`,
      data && `data: ${importData(data)}`,
      around.allViews && `views: ${around.allViews}`,
      inside && `name: ${quote(`${name}${inside.id}/${LAYOUT}`)}`,
      inside && `children: [\n${inside.files.join(",\n")}]`,
    ];
    return `{ ${fields.filter(Boolean).join(", ")} }`;
  }

  function withViews(folder: Folder, outer: Surroundings): Surroundings {
    const own = VIEW_NAMES.flatMap((name) =>
      folder.views[name] ? [[name, importView(folder.views[name])]] : [],
    );
    if (!own.length) return outer;
    const views = { ...outer.views, ...Object.fromEntries(own) };
    const allViews = `views${constants.length}`;
    const fields = Object.entries(views).map((field) => field.join(": "));
    constants.push(`const ${allViews} = () => ({ ${fields.join(", ")} });`);
    return { ...outer, views, allViews };
  }

  /** A folder with no layout leaves its files in the table around it. */
  function describeAll(folder: Folder, outer: Surroundings, outerPattern: string): string[] {
    const { layout, pattern } = folder;
    const around = withViews(folder, outer);
    const inside = layout ? { ...around, base: pattern } : around;
    const hasFallback =
      folder.views.fallback || (around.views.fallback && layout && pattern !== outerPattern);
    const files = [
      ...(hasFallback ? [describe({ pattern }, inside)] : []),
      ...folder.pages.map((page) => describe(page, inside)),
      ...folder.folders.flatMap((inner) => describeAll(inner, inside, pattern)),
    ];
    return layout ? [describe(layout, around, { id: folder.id, files })] : files;
  }

  const files = describeAll(root, { base: "", views: {} }, "");
  const accepted = dataFiles.flatMap((file, index) => {
    const literal = quotePlainly(`${url}/${file}`);
    return literal ? { literal, name: `data${index}` } : [];
  });
  const hot = [
    "runtime.watchRouters(routes);",
    'import.meta.hot?.on("vite:afterUpdate", runtime.retryFailures);',
    `import.meta.hot?.accept([${accepted.map(({ literal }) => literal).join(", ")}], (edited) =>`,
    `  runtime.replaceData([${accepted.map(({ name }) => name).join(", ")}], edited));`,
  ];
  return [
    // These come first, since the files below may import `href` from here.
    `import * as runtime from ${quote(RUNTIME)};`,
    `export { href } from ${quote(RUNTIME)};`,
    ...imports,
    ...constants,
    `export const routes = runtime.createTable([\n${files.join(",\n")}]);`,
    ...(isHot ? hot : []),
  ].join("\n");
}
