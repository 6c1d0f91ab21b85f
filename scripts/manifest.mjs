// Writes custom-elements.json from the JSDoc of the element classes. With --check, fails if the file is out of date.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const file = 'custom-elements.json';

// Lit's own machinery, which a user of an element has no call for.
const litMembers = ['properties', 'styles', 'shadowRootOptions', 'render', 'connectedCallback', 'disconnectedCallback'];
const isPublic = ({ name, privacy = 'public' }) =>
  privacy === 'public' && !name.startsWith('#') && !litMembers.includes(name);

function analyse() {
  const modules = readdirSync('src', { recursive: true })
    .map((name) => `src/${name.replaceAll('\\', '/')}`)
    .filter((path) => /^src\/(ui|elements)\/.*\.ts$/.test(path))
    .sort()
    .map((path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true));
  return create({ modules, plugins: litPlugin() }).modules.flatMap((module) => module.declarations);
}

/** Describes an element at the entry that registers it, since the files behind the entries cannot be imported. */
function describe(tagName, path, declarations) {
  const element = declarations.find((declaration) => declaration.tagName === tagName);
  if (!element) throw new Error(`No class in src/elements/ has "@tag ${tagName}" in its JSDoc.`);
  const members = (element.members ?? []).filter(isPublic);
  const declaration = { name: element.name, module: path };
  return {
    kind: 'javascript-module',
    path,
    declarations: [
      {
        ...element,
        // Base classes are not exported, so what they add counts as the element's own.
        superclass: { name: 'LitElement', package: 'lit' },
        members,
        // The analyser gives private reactive state an attribute too.
        attributes: element.attributes?.filter(
          ({ fieldName }) => !fieldName || members.some(({ name }) => name === fieldName),
        ),
        // The analyser guesses a nameless event wherever one is dispatched.
        events: element.events?.filter(({ name, description }) => name && description),
      },
    ],
    exports: [{ kind: 'custom-element-definition', name: tagName, declaration }],
  };
}

const declarations = analyse();
const modules = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(([, path]) => path.startsWith('./dist/define/'))
  .map(([entry, path]) => describe(entry.slice(2), path.slice(2), declarations));
const withoutOrigin = (key, value) => (key === 'inheritedFrom' ? undefined : value);
const text = `${JSON.stringify({ schemaVersion: '1.0.0', modules }, withoutOrigin, 2)}\n`;

if (!process.argv.includes('--check')) {
  writeFileSync(file, text);
} else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
  console.error(`${file} is out of date. Run \`npm run manifest\`.`);
  process.exitCode = 1;
}
