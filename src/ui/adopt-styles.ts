import type { CSSResult } from '@lit/reactive-element';
import { remembered } from '../time/memoize.js';
import { create } from './dom.js';
import { windowOf } from './page.js';

// A sheet serves one document only.
const sheetsOf = remembered<Document, Map<CSSResult, CSSStyleSheet>>(() => new Map());

function sheetFor(style: CSSResult, root: ShadowRoot): CSSStyleSheet {
  const sheets = sheetsOf(root.ownerDocument);
  let sheet = sheets.get(style);
  if (!sheet) {
    sheet = new (windowOf(root).CSSStyleSheet)();
    sheet.replaceSync(style.cssText);
    sheets.set(style, sheet);
  }
  return sheet;
}

/**
 * Adds the styles that a shadow root lacks, in place of Lit, whose sheets belong to the first document. To be called on
 * each connection: a move to another document empties the root's sheets.
 */
export function adoptStyles(root: ShadowRoot, styles: readonly CSSResult[]): void {
  if (root.adoptedStyleSheets) {
    const lacking = styles
      .map((style) => sheetFor(style, root))
      .filter((sheet) => !root.adoptedStyleSheets.includes(sheet));
    if (lacking.length) root.adoptedStyleSheets = [...root.adoptedStyleSheets, ...lacking];
    return;
  }
  const present = [...root.querySelectorAll('style')].map(({ textContent }) => textContent);
  for (const { cssText } of styles) if (!present.includes(cssText)) root.append(create('style', {}, cssText));
}
