import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { typescript } from './scripts/build/typescript.mjs';

const { exports, dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const packages = Object.keys({ ...dependencies, ...peerDependencies });
const singleScript = './dist/gantt-timeline-elements.min.js';

const entries = Object.values(exports)
  .filter((file) => file.endsWith('.js') && file !== singleScript)
  .map((file) => file.replace('./dist/', 'src/').replace(/js$/, 'ts'));

// One module out for each module in, so that `sideEffects` lets a user's bundler drop whole files.
export const modules = {
  input: entries,
  external: (id) => packages.some((name) => id === name || id.startsWith(`${name}/`)),
  plugins: [typescript()],
  // Else a module keeps a bare import of one that it no longer uses, of which a user's bundler warns.
  treeshake: { moduleSideEffects: (id, isExternal) => isExternal || /src.(define.|index)/.test(id) },
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
  onwarn,
};

export const script = {
  input: 'src/single-script.ts',
  plugins: [
    typescript(),
    nodeResolve({ browser: true }),
    // A classic script is read in its page's encoding, whatever that is.
    terser({ ecma: 2020, compress: { passes: 2 }, format: { ascii_only: true } }),
  ],
  output: {
    file: singleScript,
    format: 'iife',
    name: 'GanttTimelineElements',
    inlineDynamicImports: true,
    generatedCode: 'es2015',
    // All that Lit's browser build touches as it loads, so that the script also loads in Node and in a worker.
    intro: 'const { HTMLElement = class {}, document = { createTreeWalker() {} } } = globalThis;',
    sourcemap: true,
  },
  onwarn,
};

function onwarn(warning, warn) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
  // An entry that holds only types is empty by design.
  if (warning.code !== 'EMPTY_BUNDLE') warn(warning);
}

export default process.env.MODULES_ONLY ? modules : [modules, script];
