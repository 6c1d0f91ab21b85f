import { expect } from '@open-wc/testing';
import { add, dateRow, failureOf, fileWith, ownIn, serviceOn, tier, timelineRow } from './support.js';

const tables = {
  dateFormats: [{ id: 'a', description: 'Fällig 締切 🗓', pattern: ' d MMM ' }],
  timelineFormats: [timelineRow('t', { pixelsPerDay: 7.5, top: tier({ pattern: ' y ' }) })],
};
const clean = fileWith(tables);
const rewritten = (change) => JSON.stringify(JSON.parse(clean), change);
const utf16 = (text, isLittle) =>
  new Blob([
    Uint8Array.from(
      text.split('').flatMap((char) => {
        const bytes = [char.charCodeAt(0) >> 8, char.charCodeAt(0) & 255];
        return isLittle ? bytes.reverse() : bytes;
      }),
    ),
  ]);

async function refusalOf(source) {
  const service = serviceOn();
  await add(service, 'mine');
  const before = service.export();
  const { message } = await failureOf(service.import(source));
  expect(service.export()).to.equal(before);
  return message;
}

describe('a file as people save it', () => {
  for (const [name, source] of Object.entries({
    'as it is': new File([clean], 'formats.json'),
    'with a byte-order mark': new Blob([`\uFEFF${clean}`]),
    'as text with a byte-order mark': `\uFEFF${clean}`,
    'in UTF-16LE': utf16(`\uFEFF${clean}`, true),
    'in UTF-16BE': utf16(`\uFEFF${clean}`, false),
    'in UTF-16LE with no mark': utf16(clean, true),
    'in UTF-16BE with no mark': utf16(clean, false),
    'with tabs and CRLF': `\r\n${JSON.stringify(JSON.parse(clean), null, '\t').replaceAll('\n', '\r\n')}\r\n`,
    'with its keys reversed': rewritten((_, value) =>
      value.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
    ),
    'with numbers and booleans in quotes': rewritten((_, value) => (typeof value === 'object' ? value : `${value}`)),
    'with capitals and stray spaces': rewritten((key, value) =>
      typeof value === 'object' || /^(id|description|pattern)$/.test(key) ? value : ` ${value}\u00a0`.toUpperCase(),
    ),
    'with units in the singular': clean.replace('months', 'Month').replace('days', 'day'),
  })) {
    it(`imports ${name}`, async () => {
      const service = serviceOn();
      await service.import(source);
      expect({ dateFormats: service.dateFormats, timelineFormats: service.timelineFormats }).to.deep.equal(tables);
    });
  }

  it('leaves the table that it does not hold', async () => {
    const service = serviceOn();
    await add(service, 'mine');
    await service.import(fileWith({ timelineFormats: tables.timelineFormats }));
    expect([ownIn(service), service.timelineFormats]).to.deep.equal([['mine'], tables.timelineFormats]);
  });

  it('takes a space for the T of a wall time', async () => {
    const service = serviceOn();
    await service.import(
      fileWith({ timelineFormats: [timelineRow('a', { top: tier({ from: '2027-01-13 06:00 ' }) })] }),
    );
    expect(service.timelineFormats[0].top.from).to.equal('2027-01-13T06:00');
  });

  it('takes a row whose description is missing or null', async () => {
    const service = serviceOn();
    const rows = [{ pattern: 'y' }, { description: null, pattern: 'M' }, { id: 'iso-date', description: null }];
    await service.import(fileWith({ dateFormats: rows }));
    expect(service.dateFormats.map(({ description, pattern }) => [description, pattern])).to.deep.equal([
      ['', 'y'],
      ['', 'M'],
      ['ISO 8601 date', 'yyyy-MM-dd'],
    ]);
  });

  it('is refused in one line of our own when it is empty, or inside a Markdown fence', async () => {
    for (const source of ['', ' \r\n', new Blob([]), new Blob(['\uFEFF']), utf16('\uFEFF', true)])
      expect(await refusalOf(source)).to.equal('The file is empty.');
    for (const source of [`\`\`\`json\n${clean}\n\`\`\``, `Here it is:\r\n\r\n~~~\r\n${clean}\r\n~~~`])
      expect(await refusalOf(source)).to.match(/^The JSON is inside a Markdown code block\..*$/);
    expect(await refusalOf('a\nb\nc')).to.match(/^The text is not JSON.*$/);
  });

  it('is refused by name in a legacy code page, even after a wrong decoding', async () => {
    const text = fileWith({ dateFormats: [{ description: 'Fällig', pattern: 'y' }] });
    const file = new Blob([Uint8Array.from(text, (char) => char.charCodeAt(0))]);
    for (const source of [file, await file.text()]) expect(await refusalOf(source)).to.match(/Windows-1252.*UTF-8/);
  });
});

describe('a bad file is refused whole', () => {
  const second = (changes) =>
    fileWith({ dateFormats: [], timelineFormats: [timelineRow('a'), timelineRow('b', changes)] });
  const inRow = (changes, cause) => [second(changes), `timelineFormats, row 2: ${cause}`];
  for (const [source, message] of [
    ...[0, -1, 0.3].map((interval) =>
      inRow({ top: tier({ interval }) }, `top.interval must be a positive whole number, not ${interval}`),
    ),
    ...[0, '', '1,5', '0x10', '1e999', null, true].map((pixelsPerDay) =>
      inRow({ pixelsPerDay }, `pixelsPerDay must be a positive number, not ${JSON.stringify(pixelsPerDay)}`),
    ),
    inRow({ enabled: 'maybe' }, 'enabled must be true or false, not "maybe"'),
    inRow({ bottom: undefined }, 'bottom is missing'),
    inRow({ middle: { unit: 'days' } }, 'middle.interval is missing'),
    inRow({ top: tier({ unit: 'eons' }) }, 'top.unit must be one of seconds, minutes'),
    inRow({ top: tier({ align: 'top' }) }, 'top.align must be one of left, center, right, not "top"'),
    inRow({ top: tier({ pattern: 5 }) }, 'top.pattern must be text, not 5'),
    inRow({ top: tier({ from: 6 }) }, 'top.from must be text, not 6'),
    inRow(
      { top: tier({ from: '2027-02-30' }) },
      'top.from must be one of yyyy-MM-dd, HH:mm, yyyy-MM-ddTHH:mm, not "2027-02-30"',
    ),
    inRow({ top: tier({ hidden: 'no' }) }, 'top.hidden must be true or false, not "no"'),
    [fileWith({ ...tables, settings: { hourCycle: 24 } }), 'settings.hourCycle must be one of h12, h23, not 24'],
    [fileWith({ dateFormats: [null] }), 'dateFormats, row 1: row must be an object, not null'],
    [fileWith({ dateFormats: {} }), 'dateFormats must be a list'],
    [fileWith({ dateFormats: [], removed: 'time' }), 'removed must be a list'],
    [fileWith({}), 'neither dateFormats nor timelineFormats'],
    [fileWith({ ...tables, version: 3 }), 'newer release (version 3)'],
    [JSON.stringify(tables), 'version is missing'],
    [clean.slice(0, -1), 'not JSON'],
    ['[]', 'must be an object'],
    [undefined, 'import is missing'],
    [tables, 'import must be text'],
  ]) {
    it(`with: ${message}`, async () => expect(await refusalOf(source)).to.include(message));
  }
});

describe('the limits', () => {
  const MB = 2 ** 20;
  const rows = (count) => Array.from({ length: count }, (_, n) => dateRow(`r${n}`));
  const nested = (levels) => JSON.parse('['.repeat(levels) + ']'.repeat(levels));

  for (const [limit, most, tablesOf] of [
    ['2,000 rows', 2000, (size) => ({ dateFormats: rows(size) })],
    ['1,000 characters', 1000, (size) => ({ dateFormats: [{ ...dateRow('a'), description: '['.repeat(size) }] })],
    [
      '1,000 characters',
      1000,
      (size) => ({ dateFormats: [{ ...dateRow('a'), pattern: '"{\\'.repeat(size).slice(0, size) }] }),
    ],
    [
      '1,000 characters',
      1000,
      (size) => ({ timelineFormats: [timelineRow('a', { top: tier({ pattern: 'y'.repeat(size) }) })] }),
    ],
    ['32 levels', 32, (size) => ({ dateFormats: [{ ...dateRow('a'), extra: nested(size - 1) }] })],
  ]) {
    it(`allow ${limit} and no more`, async () => {
      const [updated, imported] = [serviceOn(), serviceOn()];
      await updated.update(tablesOf(most));
      await imported.import(updated.export());
      for (const [name, table] of Object.entries(tablesOf(most))) expect(imported[name]).to.deep.equal(table);
      expect((await failureOf(updated.update(tablesOf(most + 1)))).message).to.include(`limit of ${limit}`);
      expect(await refusalOf(fileWith(tablesOf(most + 1)))).to.include(`limit of ${limit}`);
    });
  }

  it('allow a file of 32 MB, and refuse a larger one unread', async () => {
    const service = serviceOn();
    const text = fileWith({ dateFormats: rows(1) }).padEnd(32 * MB);
    await service.import(new Blob([text]));
    expect(ownIn(service)).to.deep.equal(['r0']);
    const unreadable = Object.assign(new Blob([text, ' ']), { arrayBuffer: () => expect.fail('It was read.') });
    for (const source of [`${text} `, unreadable]) expect(await refusalOf(source)).to.include('limit of 32 MB');
  });

  // Neither text is JSON, so an error that names the limit shows that it was never parsed.
  it('refuse 32 MB of brackets or of rows without parsing them', async () => {
    expect(await refusalOf('['.repeat(32 * MB))).to.include('limit of 32 levels');
    expect(await refusalOf(`{"dateFormats":[${'{},'.repeat(10 * MB)}`)).to.include('dateFormats is over the limit');
  });

  it('do not count the items of an unknown list as rows', async () => {
    const service = serviceOn();
    await service.import(fileWith({ dateFormats: [], history: rows(2001) }));
    expect(JSON.parse(service.export()).history).to.have.length(2001);
  });

  it('refuse a row that holds itself', async () => {
    const row = dateRow('a');
    row.self = row;
    expect((await failureOf(serviceOn().update({ dateFormats: [row] }))).message).to.include('limit of 32 levels');
  });
});
