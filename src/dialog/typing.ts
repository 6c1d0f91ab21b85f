import { isImeKey } from '../ui/keys.js';

const isLatinLetter = (text: string): boolean => /^[a-z]$/i.test(text);

/** The letter by which a shortcut knows the key, in lower case: a Russian layout has its Ctrl+Z on `я`. */
export function shortcutLetterOf({ key, keyCode, code }: KeyboardEvent): string | undefined {
  const byLayout = String.fromCharCode(keyCode);
  if (isLatinLetter(key)) return key.toLowerCase();
  if (/[A-Z]/.test(byLayout)) return byLayout.toLowerCase();
  // Punctuation is itself, wherever it lies: Dvorak has `;` in the place of Z.
  return /^[ -~]+$/.test(key) ? undefined : /^Key(.)$/.exec(code)?.[1]?.toLowerCase();
}

/** Whether the key writes a character or begins one, as a dead key and an IME's first key do. */
export function isTyping(event: KeyboardEvent): boolean {
  const { key, ctrlKey, altKey, metaKey } = event;
  if (metaKey) return false;
  if (key === 'Dead' || key === 'Process' || isImeKey(event)) return true;
  if ([...key].length !== 1) return false;
  // Windows tells of AltGr as Ctrl and Alt. Option writes signs, while Alt with a letter or a digit is the browser's.
  if (altKey) return event.getModifierState('AltGraph') || !/[a-z\d]/i.test(key);
  return !ctrlKey;
}
