import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** Each JavaScript entry of the package that has types: `{ entry: './format', path: 'dist/…js', source: 'src/…ts' }`. */
export const entries = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(([, path]) => /(?<!\.min)\.js$/.test(path))
  .map(([entry, path]) => ({ entry, path: path.slice(2), source: path.replace(/^\.\/dist(.*)js$/, 'src$1ts') }));

/** Compiles source files with the project's options. */
export function compile(sources, overrides = {}, host = undefined) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const program = ts.createProgram(sources, { ...options, ...overrides }, host);
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  return {
    program,
    checker,
    resolve,
    /** Pairs of a name and the symbol behind it. */
    exportsOf(source) {
      const module = checker.getSymbolAtLocation(program.getSourceFile(source));
      return checker.getExportsOfModule(module).map((symbol) => [symbol.name, resolve(symbol)]);
    },
  };
}

export function isOwn(node) {
  return !node.getSourceFile().fileName.includes('/node_modules/');
}

export function isPublic(member) {
  return (
    !(member.name && ts.isPrivateIdentifier(member.name)) &&
    !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal')
  );
}
