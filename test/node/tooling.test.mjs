import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import { minifyCss, minifyHtml } from '../../scripts/build/templates.mjs';
import { serve } from '../../scripts/serve.mjs';

describe('template minifying', () => {
  it('drops comments and the white space that CSS ignores', () => {
    const css = `\n  /* it's a note */\n  a > b,\n  c {\n    color: rgb( 0, 0, 0 ) !important;\n  }\n`;
    assert.equal(minifyCss(css), 'a>b,c{color:rgb(0,0,0)!important}');
  });

  it('keeps the white space that CSS needs', () => {
    for (const css of [
      'a :hover,:host([open]) .b{width:calc(1px + (2px - 1em))}',
      '@media (width>1px) and (hover){a{content:" ;} /* , */ "}}',
    ]) {
      assert.equal(minifyCss(css), css);
    }
  });

  it('drops the indentation of HTML, except where it may show', () => {
    assert.equal(minifyHtml('<b>a</b>\n    <i>b  c</i>'), '<b>a</b>\n<i>b  c</i>');
    assert.equal(minifyHtml('<pre>\n  a</pre>'), '<pre>\n  a</pre>');
  });
});

describe('the folder rules', () => {
  const eslint = new ESLint();
  const order = ['local/folder-order'];
  const dom = ['no-restricted-globals'];
  for (const [filePath, code, expected] of [
    ['src/format/a.ts', "import '../time/b.js'; import './c.js';", []],
    ['src/elements/a/b.ts', "import 'lit'; import '../../ui/c.js'; new Image();", []],
    ['src/elements/a/b.ts', 'document.close();', dom],
    ['src/ui/page.ts', 'document.close();', []],
    ['src/time/a.ts', "export * from '../format/b.js';", order],
    ['src/time/a.ts', "export type A = import('../format/b.js').B;", order],
    ['src/elements/a/b.ts', "void import('../../define/c.js');", order],
    ['src/ui/a.ts', "import '../index.js';", order],
    ['src/ui/a.ts', "import '../dialog/b.js';", order],
    ['src/locale/a.ts', "import '../messages/b.js';", order],
    ['src/timeline/a.ts', "import '../view/b.js';", order],
    ['src/view/a.ts', "import '../advice/b.js';", order],
    ['src/view/a.ts', 'export const a = devicePixelRatio;', dom],
    ['src/preferences/a.ts', "import 'lit';", order],
    ['src/other/a.ts', 'export const a = 1;', order],
    ['src/preferences/a.ts', 'globalThis.localStorage.clear();', dom],
    ['src/timeline/a.ts', 'export class A extends HTMLElement {}', dom],
  ]) {
    it(`${expected.length > 0 ? 'refuse' : 'allow'} ${code} in ${filePath}`, async () => {
      const [{ messages }] = await eslint.lintText(code, { filePath });
      assert.deepEqual(
        messages.map(({ ruleId }) => ruleId),
        expected,
      );
    });
  }
});

describe('the static server', () => {
  it('serves its folder only, on another port if the first is taken', async (test) => {
    const first = await serve('scripts', { headers: { 'X-Test': 'yes' } });
    const second = await serve('scripts', { port: Number(new URL(first.url).port) });
    test.after(() => Promise.all([first.close(), second.close()]));
    assert.notEqual(second.url, first.url);
    const { status, headers } = await fetch(`${first.url}serve.mjs`);
    assert.deepEqual([status, headers.get('X-Test')], [200, 'yes']);
    assert.equal((await fetch(`${second.url}..%2Fpackage.json`)).status, 404);
  });
});
