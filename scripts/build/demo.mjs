// Builds the plain demo against dist/, as a user's bundler would, into the static folder site/.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

mkdirSync('site', { recursive: true });

await build({
  entryPoints: ['demo/main.ts'],
  outdir: 'site',
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  minify: true,
  sourcemap: true,
  // In place of tsconfig.json, whose `paths` would lead to src/.
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
});

for (const file of readdirSync('demo').filter((name) => /\.(css|svg|png)$/.test(name))) {
  cpSync(`demo/${file}`, `site/${file}`);
}
writeFileSync('site/index.html', readFileSync('demo/index.html', 'utf8').replace('main.ts"', 'main.js"'));
