// Asks the compiler, since the usual analyser sees neither a setter's own type nor the types behind a name.
import ts from 'typescript';
import { compile, entries, isOwn, isPublic } from './program.mjs';

const elementEntries = entries.filter(({ source }) => source.startsWith('src/define/'));
const { checker, exportsOf } = compile(elementEntries.map(({ source }) => source));

const typeOf = (text) => ({ text: text.replace(/\s+/g, ' ') });
const print = (type) =>
  checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation).replaceAll('"', "'").replaceAll('; }', ' }');

function descriptionOf(symbol) {
  const text = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  if (!text) throw new Error(`${symbol.name} in ${symbol.declarations[0].getSourceFile().fileName} has no JSDoc.`);
  return text.replace(/\s+/g, ' ');
}

/** Reads the tags of the form `@tag {type} [name=default] - description`, of which only the name is required. */
function tagsOf(symbol, tagName) {
  return symbol
    .getJsDocTags(checker)
    .filter(({ name }) => name === tagName)
    .map(({ text }) => {
      const line = ts.displayPartsToString(text).replace(/\s+/g, ' ');
      const [, type, name = '', initial, description] =
        /^(?:\{(.+?)\} )?(?:\[?([\w-]{2,})(?:=(.+?)\])? ?)?(?:- (.+))?$/.exec(line) ?? [];
      if (!name && !description) throw new Error(`Cannot read "@${tagName} ${line}" on ${symbol.name}.`);
      return { name, type, default: initial, description };
    });
}

/** A class and those of the package that it extends. These are not exported, so what they add counts as its own. */
function lineageOf(symbol) {
  if (!isOwn(symbol.valueDeclaration)) return [];
  const [base] = checker.getBaseTypes(checker.getDeclaredTypeOfSymbol(symbol));
  return [symbol, ...lineageOf(base.symbol)];
}

/** The object behind a class's `static properties`: its own, or the table of settings that it is made from. */
function declarationsIn(initializer) {
  if (!initializer || ts.isObjectLiteralExpression(initializer)) return { declared: initializer?.properties ?? [] };
  const settings = initializer.getSourceFile().fileName.replace(/[^/]*$/, 'settings.ts');
  const [, table] = exportsOf(settings).find(([name]) => name === 'SETTINGS');
  return { declared: table.valueDeclaration.initializer.expression.properties, isHyphenated: true };
}

/** A class's `static properties`, as pairs of a property and its attribute. */
function attributesOf({ valueDeclaration: { members } }) {
  const { declared, isHyphenated } = declarationsIn(
    members.find(({ name }) => name?.text === 'properties')?.initializer,
  );
  return declared.flatMap(({ name, initializer }) => {
    const option = (key) => initializer.properties.find((entry) => entry.name.text === key)?.initializer;
    const attribute = option('attribute') ?? option('hasAttribute');
    if (option('state') || attribute?.kind === ts.SyntaxKind.FalseKeyword) return [];
    const usual = isHyphenated ? name.text.replace(/[A-Z]/g, '-$&') : name.text;
    return [[name.text, attribute?.text ?? usual.toLowerCase()]];
  });
}

function describeMember(symbol, attribute) {
  const { name, declarations } = symbol;
  const declaration = declarations.find((node) => !ts.isSetAccessor(node));
  const description = descriptionOf(symbol);
  if (ts.isMethodDeclaration(declaration)) {
    const parameters = declaration.parameters.map((parameter) => ({
      name: parameter.name.text,
      type: typeOf(parameter.type?.getText() ?? print(checker.getTypeAtLocation(parameter))),
      optional: parameter.questionToken || parameter.initializer ? true : undefined,
    }));
    return { kind: 'method', name, description, parameters, return: { type: typeOf(declaration.type.getText()) } };
  }
  const setter = declarations.find(ts.isSetAccessor);
  return {
    kind: 'field',
    name,
    description,
    type: typeOf(declaration.type?.getText() ?? print(checker.getTypeOfSymbol(symbol))),
    // Not in the schema, which gives a field one type.
    writeType: setter && typeOf(setter.parameters[0].type.getText()),
    readonly: ts.isGetAccessor(declaration) && !setter ? true : undefined,
    default: declaration.initializer?.getText(),
    attribute,
  };
}

function describeAttribute({ attribute, name, description, type, writeType = type, default: initial }) {
  const text = /\bstring\b/.test(writeType.text) ? 'string' : writeType.text.replace(' | undefined', '');
  return { name: attribute, fieldName: name, description, type: { text }, default: initial };
}

/** An event's type is the one that `addEventListener` gives its listener. */
function describeEvent({ name, description }, element) {
  const map = checker.resolveName('HTMLElementEventMap', undefined, ts.SymbolFlags.Type, false);
  const event = checker.getDeclaredTypeOfSymbol(map).getProperty(name);
  if (!event) throw new Error(`${element.name} fires ${name}, which is not in TimelineEventMap.`);
  return { name, description, type: typeOf(event.declarations[0].type.getText()) };
}

/** Describes an element at the entry that registers it, since the files behind the entries cannot be imported. */
function describeModule({ entry, path, source }) {
  const tagName = entry.slice(2);
  const [, element] = exportsOf(source).find(([, symbol]) => tagsOf(symbol, 'tag')[0]?.name === tagName) ?? [];
  if (!element) throw new Error(`${source} exports no class with "@tag ${tagName}" in its JSDoc.`);
  const type = checker.getDeclaredTypeOfSymbol(element);
  const lineage = lineageOf(element);
  const tags = (name) => lineage.flatMap((symbol) => tagsOf(symbol, name));
  const attributes = new Map(lineage.flatMap(attributesOf));
  const members = type
    .getProperties()
    .filter(({ declarations }) => declarations.every((node) => isOwn(node) && isPublic(node)))
    .map((symbol) => describeMember(symbol, attributes.get(symbol.name)));
  const declaration = { name: element.name, module: path };
  return {
    kind: 'javascript-module',
    path,
    declarations: [
      {
        kind: 'class',
        name: element.name,
        tagName,
        customElement: true,
        description: descriptionOf(element),
        members,
        attributes: members.filter(({ attribute }) => attribute).map(describeAttribute),
        events: tags('fires').map((event) => describeEvent(event, element)),
        slots: tags('slot'),
        cssParts: tags('csspart'),
        cssProperties: tags('cssprop'),
      },
    ],
    exports: [
      { kind: 'js', name: element.name, declaration },
      { kind: 'custom-element-definition', name: tagName, declaration },
    ],
  };
}

/** The Custom Elements Manifest, from the classes and their JSDoc. */
export function analyse() {
  return { schemaVersion: '2.1.0', modules: elementEntries.map(describeModule) };
}
