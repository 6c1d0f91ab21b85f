// Writes custom-elements.json from the element classes, and from it the framework types and the reference.
// With --check, fails if one of these files is out of date.
import { analyse } from './manifest/analyse.mjs';
import { writeProps, writeReact, writeVue } from './manifest/frameworks.mjs';
import { keepCurrent } from './manifest/keep-current.mjs';
import { compile } from './manifest/program.mjs';
import { writeReference } from './manifest/reference.mjs';

const manifest = analyse();
const elements = manifest.modules.flatMap(({ declarations }) => declarations);
const exportedNames = compile(['src/index.ts'])
  .exportsOf('src/index.ts')
  .map(([name]) => name);

await keepCurrent('npm run manifest', {
  'custom-elements.json': `${JSON.stringify(manifest, undefined, 2)}\n`,
  'src/frameworks/props.ts': writeProps(elements, exportedNames),
  'src/frameworks/react.ts': writeReact(elements),
  'src/frameworks/vue.ts': writeVue(elements),
  'docs/elements.md': writeReference(elements),
});
