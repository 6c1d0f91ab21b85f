import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { serviceOn } from './support.js';

/** `localStorage` as Chromium has it: each tab reads a copy of its own, and writes and events travel at any speed. */
function openTabs(count: number) {
  const browser = { text: undefined, writes: 0 };
  const tabs = Array.from({ length: count }, () => {
    const tab = { copy: undefined, unconfirmed: 0, outbox: [], inbox: [], listeners: [], service: undefined };
    tab.service = serviceOn({
      load: () => tab.copy,
      save: (text) => (tab.unconfirmed++, tab.outbox.push((tab.copy = text))),
      overhear: (listener) => tab.listeners.push(listener),
      subscribe: (listener) => tab.listeners.push(listener),
    });
    return tab;
  });

  function send(writer) {
    const text = writer.outbox.shift();
    if (!text) return;
    for (const tab of tabs) tab.inbox.push({ writer, text, hadText: !!browser.text });
    Object.assign(browser, { text, writes: browser.writes + 1 });
  }

  function receive(tab) {
    const event = tab.inbox.shift();
    if (!event) return;
    if (event.writer === tab) return void tab.unconfirmed--;
    if (!tab.unconfirmed) tab.copy = event.text;
    for (const listener of tab.listeners) listener(event.text, event.hadText);
  }

  return { browser, tabs, send, receive };
}

const ownIn = (rows, prefix = '') =>
  Object.fromEntries(rows.filter((row) => row.id.startsWith(`tab${prefix}`)).map((row) => [row.id, row.pattern]));

async function flush() {
  for (let tick = 0; tick < 6; tick++) await null;
}

async function play(steps) {
  const { browser, tabs, send, receive } = openTabs(3);
  const expected = new Map();
  const expectedRows = () => [...expected].map(([id, pattern]) => ({ id, pattern }));
  for (const [index, [who, action, row]] of steps.entries()) {
    const [tab, id] = [tabs[who], `tab${who}-${row}`];
    if (action === 'send') send(tab);
    else if (action === 'receive') receive(tab);
    else {
      const written = action === 'write' ? [{ id, description: '', pattern: `'${index}'` }] : [];
      await tab.service.update({
        dateFormats: [...tab.service.dateFormats.filter((each) => each.id !== id), ...written],
      });
      if (written[0]) expected.set(id, written[0].pattern);
      else expected.delete(id);
    }
    await flush();
    // Not even for a moment does a tab show its own rows as they were.
    expect(ownIn(tab.service.dateFormats, who)).to.deep.equal(ownIn(expectedRows(), who));
  }
  while (tabs.some(({ inbox, outbox }) => inbox.length + outbox.length)) {
    expect(browser.writes, 'the mending ends').to.be.below(500);
    for (const tab of tabs) for (const act of [send, receive]) await flush(act(tab));
  }
  for (const { dateFormats } of [JSON.parse(browser.text ?? '{"dateFormats":[]}'), ...tabs.map((tab) => tab.service)])
    expect(ownIn(dateFormats)).to.deep.equal(ownIn(expectedRows()));
}

describe('three tabs that hear of each other late', () => {
  it('lose no new row, edit or deletion', () => {
    const action = fc.constantFrom('write', 'write', 'delete', 'send', 'send', 'receive', 'receive', 'receive');
    const steps = fc.array(fc.tuple(fc.nat(2), action, fc.nat(1)), { minLength: 20, maxLength: 50, size: 'max' });
    return fc.assert(fc.asyncProperty(steps, play), { seed: 5, numRuns: 30, includeErrorInReport: true });
  });
});
