const FIRST_LETTER = /([\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc](?<=\p{L}))|\p{L}/u;

/** A label runs as its first letter does, as with `dir="auto"`, so that `2026-W52` stays so. With none, as the axis does. */
export function directionOf(text: string, isAxisRtl: boolean): 'ltr' | 'rtl' {
  // The usual case, without the slow expression.
  if (!isAxisRtl && !/[\u0590-\u08ff\ufb1d-\ufefc]/.test(text)) return 'ltr';
  const match = FIRST_LETTER.exec(text);
  return (match ? match[1] : isAxisRtl) ? 'rtl' : 'ltr';
}
