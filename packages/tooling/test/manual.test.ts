import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { entries, packages } from "./entries.ts";

const root = dirname(packages);
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const read = (page: string) => readFileSync(join(root, page), "utf8");
const manual = pages.map(read).join("\n");

const options: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  jsxImportSource: "preact",
  types: [],
};

const parsed = new Map<string, ts.SourceFile | undefined>();

/** A program of `files`, which need not be on disk. The libraries are parsed once for all programs. */
function compile(files: Map<string, string>, changes: ts.CompilerOptions = {}) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile, fileExists } = host;
  host.fileExists = (name) => files.has(name) || fileExists(name);
  host.getSourceFile = (name, version) => {
    if (files.has(name)) return ts.createSourceFile(name, files.get(name), version);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, version));
    return parsed.get(name);
  };
  return { host, program: ts.createProgram([...files.keys()], { ...options, ...changes }, host) };
}

/** What the examples take for granted: a bundler's types, and a page for every relative import. */
const inFolder = (name: string) => join(packages, "tooling/test", name).replaceAll("\\", "/");
const bundlerTypes = "declare global { interface ImportMeta { env: { BASE_URL: string } } }";

const starterTypes = join(packages, "starter/src/wayside-routes.d.ts").replaceAll("\\", "/");

const templateTypes =
  'declare module "virtual:wayside/template" { const html: string; export default html; }';

// The tutorial's files import each other, and a test in e2e/files builds them.
const withExamples = pages.filter((page) => page !== "docs/tutorial.md" && /```tsx?\n/.test(read(page)));

test.each(withExamples)("the examples in %s compile against the built packages", (page) => {
  const files = new Map([[inFolder("bundler.ts"), bundlerTypes]]);
  files.set(inFolder("template.d.ts"), templateTypes);
  // The examples of routes from files are about the starter's.
  if (read(page).includes("virtual:wayside/")) files.set(starterTypes, readFileSync(starterTypes, "utf8"));
  for (const [index, [, code]] of [...read(page).matchAll(/```tsx?\n([\s\S]*?)```/g)].entries()) {
    files.set(inFolder(`example-${index + 1}.tsx`), code);
    for (const [, name] of code.matchAll(/import\("\.\/([\w-]+)/g))
      files.set(inFolder(`${name}.tsx`), "export default () => <p />;");
  }
  const { host, program } = compile(files);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
});

test.each(entries)("every export of $id is in the manual", ({ id }) => {
  const file = inFolder("exports.ts");
  const { program } = compile(new Map([[file, `export * from "${id}";`]]));
  const checker = program.getTypeChecker();
  const names = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map(({ name }) => name);
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name) => !new RegExp(`\`(new |<)?${name}\\b`).test(manual))).toEqual([]);
});

test("the declarations compile for an app that checks its libraries", () => {
  const imports = entries.map(({ id }) => `import "${id}";`).join("");
  const { host, program } = compile(new Map([[inFolder("all.ts"), imports]]), { skipLibCheck: false });
  const own = program.getSourceFiles().filter(({ fileName }) => !fileName.includes("node_modules"));
  expect(own.length).toBeGreaterThan(entries.length);
  const errors = own.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(ts.formatDiagnostics(errors, host)).toBe("");
});

test("every error code is in the manual", () => {
  const codes = ["core", "preact", "elements", "vite"]
    .flatMap((name) => {
      const folder = join(packages, name, "src");
      const tables = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
        file.endsWith("diagnostics.ts"),
      );
      return tables.flatMap((file) => [
        ...readFileSync(join(folder, file), "utf8").matchAll(/^ {2}"?([a-z-]+)"?:/gm),
      ]);
    })
    .map(([, code]) => code);
  expect(codes).toContain("bad-param");
  expect(codes.filter((code) => !manual.includes(`| \`${code}\``))).toEqual([]);
});

test.each(pages)("the links in %s lead somewhere", (page) => {
  const anchorsOf = (file: string) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const prose = read(page).replace(/^```.*?^```/gms, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
