// Writes the package's public surface to test/api-snapshot.txt. With --check, fails if the surface has changed.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { keepCurrent } from './manifest/keep-current.mjs';
import { compile, entries, isOwn } from './manifest/program.mjs';

/** A program of the declarations as they ship, which is without what is `@internal`. */
function compileDeclarations() {
  const files = new Map();
  const options = { noEmit: false, declaration: true, emitDeclarationOnly: true, stripInternal: true, noCheck: true };
  const sources = entries.map(({ source }) => source);
  compile(sources, options).program.emit(undefined, (path, text) =>
    files.set(resolve(path).replace(/\.d\.ts$/, '.ts'), text),
  );
  const host = ts.createCompilerHost({}, true);
  host.readFile = (path) => files.get(resolve(path)) ?? ts.sys.readFile(path);
  return compile(sources, {}, host);
}

const { program, checker, exportsOf, resolve: behind } = compileDeclarations();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const byName = ([a], [b]) => (a < b ? -1 : a > b ? 1 : 0);
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const isTopLevel = (node) =>
  node.parent && ts.isSourceFile(node.parent) && !ts.isModuleDeclaration(node) && isOwn(node);

/** Each declaration that a user can reach, with its name, whether it is exported or only referred to. */
const reached = new Map();

function reach(symbol) {
  for (const statement of (symbol.declarations ?? []).map(statementOf).filter(isTopLevel)) {
    if (reached.has(statement)) continue;
    reached.set(statement, symbol.name);
    reachFrom(statement);
  }
}

function reachFrom(node) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol) reach(behind(symbol));
  ts.forEachChild(node, reachFrom);
}

function listEntry({ entry, source }) {
  const names = exportsOf(source)
    .sort(byName)
    .map(([name, symbol]) => {
      reach(symbol);
      return symbol.flags & ts.SymbolFlags.Value ? name : `type ${name}`;
    });
  return [entry, ...names].join('\n  ');
}

function listElement({ tagName, attributes, events, slots, cssParts, cssProperties }) {
  return [
    `<${tagName}>`,
    ...attributes.map(({ name, fieldName, type }) => `attribute ${name}: ${type.text}, sets ${fieldName}`),
    ...events.map(({ name, type }) => `event ${name}: ${type.text}`),
    ...slots.map(({ name }) => `slot ${name || '(default)'}`),
    ...cssParts.map(({ name }) => `part ${name}`),
    ...cssProperties.map(({ name }) => `CSS property ${name}`),
  ].join('\n  ');
}

const entryLists = entries.map(listEntry);
const augmentations = program
  .getSourceFiles()
  .filter(isOwn)
  .flatMap(({ statements }) => statements.filter(ts.isModuleDeclaration));
for (const node of augmentations) reachFrom(node.body);

const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?(?!global|module)/, '')
    // Lit's own statics are no more for users than private members are.
    .replace(/^ *(#private;|private .*|static (styles|properties|shadowRootOptions):.*)\n/gm, '');
const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const sections = {
  Entries: entryLists,
  Elements: modules.flatMap(({ declarations }) => declarations).map(listElement),
  Declarations: [...reached]
    .map(([node, name]) => [`${name} ${print(node)}`, print(node)])
    .sort(byName)
    .map(([, text]) => text),
  Augmentations: [...new Set(augmentations.map(print))].sort(),
};

await keepCurrent('npm run api', {
  'test/api-snapshot.txt': `${Object.entries(sections)
    .flatMap(([title, blocks]) => [`# ${title}`, ...blocks])
    .join('\n\n')}\n`,
});
