// Weighs dist/ as pages load it: bundled with Lit, minified and gzipped. Fails above the bytes in size-budgets.json.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';

const budgets = JSON.parse(readFileSync('scripts/size-budgets.json', 'utf8'));
const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** The entry's chunk and those it imports statically: what loads before any `import()`. */
async function firstLoad(input) {
  const bundle = await rollup({
    input,
    plugins: [nodeResolve({ browser: true })],
    preserveEntrySignatures: 'allow-extension',
  });
  const { output } = await bundle.generate({ plugins: [terser({ ecma: 2020, compress: { passes: 2 } })] });
  const chunks = new Set(output.filter((chunk) => chunk.isEntry));
  for (const { imports } of chunks) {
    for (const chunk of output) if (imports.includes(chunk.fileName)) chunks.add(chunk);
  }
  return [...chunks].reduce((total, { code }) => total + gzipped(code), 0);
}

const sizes = [
  [
    './gantt-timeline-header, before any import()',
    await firstLoad('dist/define/gantt-timeline-header.js'),
    budgets.header,
  ],
  ['./format', await firstLoad('dist/format/index.js'), budgets.format],
  ['The single script', gzipped(readFileSync('dist/gantt-timeline-elements.min.js')), budgets.script],
];

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;
for (const [name, size, budget] of sizes) {
  const fits = size <= budget;
  console.log(`${name.padEnd(46)}${kB(size).padStart(9)}  ${fits ? 'within' : 'OVER'} ${kB(budget)}`);
  if (!fits) process.exitCode = 1;
}
