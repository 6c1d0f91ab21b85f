import { dirname, relative, resolve, sep } from 'node:path';

const src = resolve(import.meta.dirname, '../src');
const folderOf = (file) => relative(src, file).split(sep)[0];

/** An ESLint rule: imports in src/, static, dynamic or of types, follow the order of its folders. */
export const folderOrder = {
  meta: { type: 'problem', schema: [{ type: 'object' }] },
  create(context) {
    const [{ withoutDom, withDom }] = context.options;
    const order = [...withoutDom, ...withDom];
    // The entry points at the top of src/ come last, but for the wrappers of what they export.
    const isEntry = dirname(context.filename) === src;
    const folder = folderOf(context.filename);

    function problemWith(specifier) {
      if (!specifier.startsWith('.')) {
        return withoutDom.includes(folder) && `${folder}/ knows no DOM, and imports no package.`;
      }
      const target = folderOf(resolve(dirname(context.filename), specifier));
      if (folder === 'frameworks' && target === 'index.js') return false;
      const allowed = order.slice(0, order.indexOf(folder) + 1);
      return !allowed.includes(target) && `${folder}/ may import only from ${allowed.join(', ')}.`;
    }

    function check(node) {
      if (!node.source) return;
      const message =
        typeof node.source.value === 'string'
          ? problemWith(node.source.value)
          : 'Import a plain string, which bundlers can follow.';
      if (message) context.report({ node: node.source, message });
    }

    if (isEntry) return {};
    if (!order.includes(folder)) {
      return { Program: (node) => context.report({ node, message: `Give ${folder}/ a place in eslint.config.mjs.` }) };
    }
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType': check };
  },
};
