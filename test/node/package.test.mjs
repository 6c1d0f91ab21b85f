// The built package, through its own `exports`. test/hosts/ tests the installed one.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { build } from 'esbuild';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const TAGS = [
  'date-format-dialog',
  'gantt-timeline-header',
  'timeline-format-dialog',
  'timeline-grid',
  'timeline-preferences',
];

describe('in Node', () => {
  for (const entry of Object.keys(exports).filter((key) => exports[key].endsWith('.js'))) {
    it(`${entry} imports, prints nothing and lets the process end`, () => {
      const script = `await import('${name}${entry.slice(1)}'); console.log('done');`;
      const options = { encoding: 'utf8', timeout: 60_000 };
      assert.equal(execFileSync(process.execPath, ['--input-type=module', '-e', script], options), 'done\n');
    });
  }
});

describe('a bundler', () => {
  /** The files of which some code loads before any `import()`, and the tags that these register. */
  async function firstLoad(contents) {
    const { metafile, outputFiles } = await build({
      stdin: { contents, resolveDir: '.' },
      outdir: 'out',
      bundle: true,
      splitting: true,
      format: 'esm',
      external: ['react'],
      metafile: true,
      write: false,
      tsconfigRaw: {},
      logLevel: 'silent',
    });
    const chunks = new Set(['out/stdin.js']);
    for (const chunk of chunks) {
      for (const { path, kind, external } of metafile.outputs[chunk].imports) {
        if (kind === 'import-statement' && !external) chunks.add(path);
      }
    }
    const inputs = [...chunks].flatMap((chunk) => Object.entries(metafile.outputs[chunk].inputs));
    const code = outputFiles.filter(({ path }) => [...chunks].some((chunk) => path.endsWith(chunk.slice(4))));
    return {
      files: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path),
      tags: TAGS.filter((tag) => code.some(({ text }) => text.includes(`define("${tag}"`))),
    };
  }
  const matching = (files, pattern) => files.filter((file) => pattern.test(file));

  for (const source of [
    `import '${name}';`,
    `import { PreferencesService } from '${name}'; new PreferencesService();`,
    `import '${name}/react';`,
  ]) {
    it(`keeps every registration for ${source}`, async () => assert.deepEqual((await firstLoad(source)).tags, TAGS));
  }

  for (const tag of TAGS) {
    it(`keeps only ${tag} for its entry, and no translation`, async () => {
      const { files, tags } = await firstLoad(`import '${name}/${tag}';`);
      assert.deepEqual(tags, [tag]);
      assert.deepEqual(matching(files, new RegExp(`dist/elements/(?!${tag}/)|messages/\\w\\w\\.js`)), []);
    });
  }

  it('leaves templates and parsing out of the header', async () => {
    const { files } = await firstLoad(`import '${name}/gantt-timeline-header';`);
    assert.deepEqual(matching(files, /lit-html|format\/parse\//), []);
  });

  it('takes no element and no other package for ./format and ./timeline', async () => {
    const { files } = await firstLoad(`export * from '${name}/format'; export * from '${name}/timeline';`);
    assert.ok(files.includes('dist/format/parse/parser.js'));
    assert.deepEqual(matching(files, /^(?!dist\/(time|locale|messages|format|timeline)\/)/), []);
  });

  it('drops what is not used', async () => {
    const unused = await firstLoad(`import '${name}/format'; import '${name}/timeline'; import '${name}/vue';`);
    assert.deepEqual(unused.files, []);
    const { files } = await firstLoad(`export { ParsePosition } from '${name}/format';`);
    assert.deepEqual(matching(files, /parser|printer|symbols/), []);
  });

  it('finds Lit as a package, not inlined', async () => {
    const { files } = await firstLoad(`import '${name}';`);
    assert.ok(files.includes('node_modules/lit-html/lit-html.js'));
    assert.deepEqual(matching(files, /^dist\/.*(node_modules|lit-)/), []);
  });
});

describe('the manifest', async () => {
  const classes = await import(name);
  const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
  const elements = modules.flatMap(({ declarations }) => declarations);
  const namesOf = (items) => [...new Set(items.map((item) => item.name))].sort();
  const source = readdirSync('src', { recursive: true })
    .filter((file) => /^(ui|dialog|elements)\b.*\.ts$/.test(file))
    .map((file) => readFileSync(`src/${file}`, 'utf8'))
    .join('\n');
  const inSource = (pattern) => [...new Set([...source.matchAll(pattern)].map(([, found]) => found))].sort();

  for (const { name, attributes } of elements) {
    it(`has the attributes that ${name} observes`, () => {
      const observed = classes[name].observedAttributes.filter((attribute) => !['lang', 'dir'].includes(attribute));
      assert.deepEqual(namesOf(attributes), observed.sort());
    });
  }

  for (const [key, pattern] of [
    ['cssProperties', /var\((--timeline[\w-]*)[,)]/g],
    ['cssParts', /\bpart(?:="|: '|', ')([\w-]+)/g],
    ['events', /(?:\b(?:send|requestDialog)\(\s*[^,()]+,\s*|new Event\()'([\w-]+)'/g],
  ]) {
    it(`has the ${key} that the source uses`, () =>
      assert.deepEqual(namesOf(elements.flatMap((element) => element[key])), inSource(pattern)));
  }
});
