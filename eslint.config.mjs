import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { folderOrder } from './scripts/folder-order.mjs';

// A folder of src/ imports only from itself and from those before it.
const withoutDom = ['time', 'locale', 'messages', 'format', 'timeline', 'view', 'advice', 'preferences'];
const withDom = ['paint', 'ui', 'dialog', 'elements', 'define', 'link', 'frameworks'];

const storage = ['localStorage', 'sessionStorage', 'Storage'];
const domGlobals = Object.keys(globals.browser).filter(
  (name) => storage.includes(name) || !(name in globals['shared-node-browser']),
);

const pageGlobals = `window document navigator devicePixelRatio innerWidth innerHeight getComputedStyle matchMedia
  requestAnimationFrame addEventListener ResizeObserver MutationObserver`.split(/\s+/);

export default defineConfig(
  globalIgnores(['**/dist/', '**/.angular/', 'site/']),
  js.configs.recommended,
  {
    // Scripts and Node tests hold functions that run in a page.
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strict, lit.configs['flat/recommended'], wc.configs['flat/recommended']],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { local: { rules: { 'folder-order': folderOrder } } },
    rules: {
      'local/folder-order': ['error', { withoutDom, withDom }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: withoutDom.map((folder) => `src/${folder}/**/*.ts`),
    rules: {
      'no-restricted-globals': [
        'error',
        {
          globals: domGlobals.map((name) => ({ name, message: 'This folder also runs in Node and in workers.' })),
          checkGlobalObject: true,
        },
      ],
    },
  },
  {
    files: withDom.map((folder) => `src/${folder}/**/*.ts`),
    ignores: ['src/ui/page.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...pageGlobals.map((name) => ({ name, message: 'An element may be in another window: ask ui/page.ts.' })),
      ],
    },
  },
  {
    // Chai has assertions that are properties, such as `.to.be.true`; and a wrong `!` only fails its test.
    files: ['test/**/*.ts'],
    rules: { '@typescript-eslint/no-unused-expressions': 'off', '@typescript-eslint/no-non-null-assertion': 'off' },
  },
);
