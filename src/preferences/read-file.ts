import { fileMessages } from '../messages/files.js';
import { Defaults } from './defaults.js';
import { PreferencesError } from './error.js';
import { refuse } from './read-row.js';
import { MAX_DEPTH, MAX_ROWS, TABLE_NAMES, type Fields } from './rows.js';
import { checkFroms, parse, readData, refuseWhole, type Changes } from './stored-form.js';

const MAX_BYTES = 32 * 2 ** 20;

function fileError(reason: keyof typeof fileMessages): PreferencesError {
  return new PreferencesError(reason, {}, undefined, fileMessages);
}

function decode(bytes: Uint8Array): string {
  // JSON starts with an ASCII character, so UTF-16 shows in the first two bytes even without a byte-order mark.
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw fileError('notUnicode');
  }
}

/** Refuses, before it is parsed, a text that would take seconds and gigabytes to parse only to be refused. */
function checkShape(text: string): void {
  let depth = 0;
  let key = '';
  let commas = 0;
  for (let index = 0; index < text.length; index++) {
    const char = text[index];
    if (char === '"') {
      const start = ++index;
      while (index < text.length && text[index] !== '"') index += text[index] === '\\' ? 2 : 1;
      if (depth === 1) [key, commas] = [text.slice(start, index), 0];
    } else if (char === '[' || char === '{') {
      // A row's levels count from the row, which is two levels down.
      if (++depth > MAX_DEPTH + 2) throw new PreferencesError('tooDeep');
    } else if (char === ']' || char === '}') {
      depth--;
    } else if (char === ',' && depth === 2 && ++commas === MAX_ROWS && TABLE_NAMES.some((name) => name === key)) {
      refuse('tooManyRows', key);
    }
  }
}

function parseFile(text: string): Fields {
  if (!text.trim()) throw fileError('emptyFile');
  // No line of JSON can begin so, since a string holds no line break.
  if (/^[ \t\uFEFF]*(```|~~~)/m.test(text)) throw fileError('inCodeFence');
  checkShape(text);
  return parse(text);
}

/** Reads a user's file whole, or refuses it whole. Patterns that are predefined in `locale` count as unchanged. */
export async function readFile(source: string | Blob, locale: string, defaults = new Defaults()): Promise<Changes> {
  const isText = typeof source === 'string';
  if (!isText && typeof source?.arrayBuffer !== 'function') refuse('notText', 'import', source);
  if ((isText ? source.length : source.size) > MAX_BYTES) throw fileError('tooLarge');
  if (isText && source.includes('\uFFFD')) throw fileError('notUnicode');
  const text = isText ? source : decode(new Uint8Array(await source.arrayBuffer()));
  const data = parseFile(text);
  const read = readData(data, refuseWhole);
  checkFroms(read.timelineFormats);
  // An export lists what its user deleted. Any other file means its rows and no more.
  const contents = defaults.follow(read, 'removed' in data);
  if (!contents.dateFormats && !contents.timelineFormats && !contents.settings) throw fileError('noTables');
  const changes: Changes = { others: contents.others, ...(contents.settings && { settings: contents.settings }) };
  for (const name of TABLE_NAMES) {
    if (contents[name]) changes[name] = defaults.table(name, locale).adopt(contents[name]);
  }
  return changes;
}
