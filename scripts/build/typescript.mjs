import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { minifyTemplates } from './templates.mjs';

/** A Rollup plugin that compiles each TypeScript file by itself, and minifies its Lit templates. */
export function typescript() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const compilerOptions = { ...options, module: ts.ModuleKind.ESNext, sourceMap: true, inlineSources: true };

  return {
    name: 'typescript',
    resolveId(id, importer) {
      if (!importer?.endsWith('.ts') || !id.startsWith('.')) return null;
      const source = resolve(dirname(importer), id.replace(/\.js$/, '.ts'));
      return existsSync(source) ? source : null;
    },
    transform(source, fileName) {
      if (!fileName.endsWith('.ts')) return null;
      const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source, {
        fileName,
        compilerOptions,
        reportDiagnostics: true,
        transformers: { before: [minifyTemplates] },
      });
      const error = diagnostics.find(({ file }) => file);
      if (error) this.error(ts.flattenDiagnosticMessageText(error.messageText, '\n'), error.start);
      return { code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ''), map: sourceMapText };
    },
  };
}
