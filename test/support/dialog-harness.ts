import { expect, fixture, waitUntil } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import { PreferencesService } from '../../src/index.js';
import { loadLanguage } from '../../src/messages/catalog.js';
import { focusedElement } from '../../src/ui/dom.js';
import { nextFrame, setViewport } from './browser.js';
import { callsDuring } from './header-harness.js';
import { click, press, resetInput, type } from './input.js';

export { focusedElement };

export const textOf = (node) => node.textContent.replace(/\s+/g, ' ').trim();
const nameOf = (element) => element.getAttribute('aria-label') ?? textOf(element.labels?.[0] ?? element);

function valueOf(cell) {
  const control = cell.querySelector('input, select, [role=img]');
  if (control?.matches('select')) return control.selectedOptions[0].text;
  if (control?.type === 'checkbox') return control.checked ? 'Yes' : 'No';
  return control ? (control.value ?? nameOf(control)) : textOf(cell);
}

/** Reads a dialog by the words on screen, and works it with real input. Rows count from 1. */
export class DialogHarness {
  constructor(readonly element) {}

  find = (selector) => this.element.shadowRoot.querySelector(selector);
  findAll = (selector) => [...this.element.shadowRoot.querySelectorAll(selector)];

  get box() {
    return this.find('dialog').getBoundingClientRect();
  }
  get isShowing() {
    return this.box.height > 0;
  }
  get headings() {
    return this.findAll('th').map(textOf);
  }
  get notes() {
    return this.findAll('[role=status] .note > span').map(textOf);
  }
  get selectedRow() {
    const row = this.find('[aria-selected=true]');
    return row ? row.getAttribute('aria-rowindex') - 1 : undefined;
  }
  get disabledButtons() {
    return this.findAll('.buttons :disabled').map(textOf);
  }
  /** The name of the control with the focus, or the row and heading of the cell. */
  get focus() {
    const focused = this.element.shadowRoot.activeElement;
    if (!focused?.matches('td')) return focused && nameOf(focused);
    return `${focused.parentElement.getAttribute('aria-rowindex') - 1}: ${this.headings[focused.cellIndex]}`;
  }

  cell(heading, row = this.selectedRow) {
    expect(this.headings).to.include(heading);
    return this.find(`[aria-rowindex="${row + 1}"]`).cells[this.headings.indexOf(heading)];
  }
  value = (heading, row = this.selectedRow) => valueOf(this.cell(heading, row));
  column(heading) {
    const at = this.headings.indexOf(heading);
    return this.findAll('[aria-selected]').map((row) => valueOf(row.cells[at]));
  }
  control(name) {
    const controls = this.findAll('button, input, select, label');
    const control =
      controls.find((one) => nameOf(one) === name) ?? controls.find((one) => nameOf(one).startsWith(name));
    if (!control) throw new Error(`The dialog has no control named "${name}".`);
    return control;
  }

  async click(target) {
    await click(typeof target === 'string' ? this.control(target) : target);
    await nextFrame();
  }
  async select(row) {
    await this.click(this.find(`[aria-rowindex="${row + 1}"] td`));
  }
  async keys(...chords) {
    for (const chord of chords) await press(chord);
    await nextFrame();
  }
  async tabTo(name) {
    for (let presses = 0; presses < 40 && this.focus !== name; presses++) await press('Tab');
    expect(this.focus).to.equal(name);
  }
  async type(text) {
    await type(text);
    await nextFrame();
  }
  /** Clicks into a field, and types over its text. */
  async fill(name, text) {
    await this.click(name);
    focusedElement().select();
    await (text ? this.type(text) : this.keys('Backspace'));
  }
  /** For text that is too long to type, or that is not on every driver's keyboard. */
  async paste(name, text) {
    await this.click(name);
    focusedElement().select();
    document.execCommand('insertText', false, text);
    await nextFrame();
  }
  /** By key: no driver reaches into a select's own list. */
  async choose(name, label) {
    const select = this.control(name);
    const steps = [...select.options].findIndex(({ text }) => text === label) - select.selectedIndex;
    select.focus();
    await this.keys(...Array(Math.abs(steps)).fill(steps < 0 ? 'ArrowUp' : 'ArrowDown'));
    expect(select.selectedOptions[0].text).to.equal(label);
  }

  /** Stands in for the system's file chooser, which no driver reaches. */
  async import(content) {
    const input = this.find('[type=file]');
    const answer = (event) => {
      event.preventDefault();
      const transfer = new DataTransfer();
      transfer.items.add(new File([typeof content === 'string' ? content : JSON.stringify(content)], 'formats.json'));
      input.files = transfer.files;
      input.dispatchEvent(new Event('change'));
    };
    input.addEventListener('click', answer, { once: true });
    await this.click('Import…');
    await waitUntil(() => /imported/i.test(this.notes[0]), 'no outcome of the import', { timeout: 10_000 });
  }
  /** The content of the file that a click on `button` downloads. */
  async export(button = this.control('Export')) {
    let files;
    const download = async () => (files = await callsDuring(URL, 'createObjectURL', () => this.click(button)));
    expect(await callsDuring(HTMLAnchorElement.prototype, 'click', download, false)).to.have.length(1);
    return JSON.parse(await files[0][0].text());
  }

  /** Clicks a `…` button, and gives the date format dialog that opens. */
  async openChooser(name) {
    await this.click(name);
    return ownDialogOf(this.element, 'date-format-dialog');
  }

  async expectAccessible() {
    const { violations } = await globalThis.axe.run(this.element, { resultTypes: ['violations'] });
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`).join('\n')).to.equal(
      '',
    );
  }
}

async function ownDialogOf(owner, tag) {
  await waitUntil(() => owner.shadowRoot.querySelector(tag)?.open, `no <${tag}> opened`, { timeout: 10_000 });
  await nextFrame();
  await nextFrame();
  return new DialogHarness(owner.shadowRoot.querySelector(tag));
}

export async function serviceWith(tables = undefined, storage = undefined) {
  const service = new PreferencesService({ locale: 'en-US', storage });
  if (tables) await service.update(tables);
  return service;
}

/** Adds markup to the page in a language, and gives every element of the package in it the service. */
export async function mount(markup, { lang = 'en-US', dir = 'ltr', service = undefined } = {}) {
  await loadLanguage(lang);
  const page = await fixture(`<div lang="${lang}" dir="${dir}" style="font-family:sans-serif"></div>`);
  page.innerHTML = markup;
  service ??= await serviceWith();
  for (const element of page.querySelectorAll('*')) if ('preferences' in element) element.preferences = service;
  await nextFrame();
  return { page, service };
}

export const request = (target, name, detail) =>
  target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable: true }));

/** A date format dialog that a host's button has asked for. `applied` gathers the patterns that the button gets. */
export async function openDateDialog(pattern, { settings = {}, ...options } = {}) {
  const { page, service } = await mount('<button>Format</button><date-format-dialog></date-format-dialog>', options);
  const [opener, element] = page.children;
  const applied = [];
  opener.addEventListener('date-format-apply', ({ detail }) => applied.push(detail.pattern));
  opener.onclick = () =>
    request(opener, 'date-format-request', { pattern, settings: { timeZone: 'UTC', ...settings } });
  const dialog = new DialogHarness(element);
  await dialog.click(opener);
  return { dialog, opener, service, applied, page };
}

export async function openFormatDialog(header) {
  header.openFormatDialog();
  return ownDialogOf(header, 'timeline-format-dialog');
}

/** A header on 2024-01-01 in UTC, at 30 pixels per day unless `attributes` differ, with its own dialog open. */
export async function openTimelineDialog({ attributes = '', ...options } = {}) {
  const { page, service } = await mount(
    `<gantt-timeline-header ${attributes} start="2024-01-01" pixels-per-day="30" time-zone="UTC"></gantt-timeline-header>`,
    options,
  );
  const header = page.firstElementChild;
  return { dialog: await openFormatDialog(header), header, service, page };
}

/** Saturday 9 March 2024, 14:05:06 UTC. */
export const NOW = Date.UTC(2024, 2, 9, 14, 5, 6);

/** To be called in a `describe`: stops the clock at `NOW`, and puts input and window back after each test. */
export function useDialogs() {
  const { now } = Date;
  beforeEach(() => (Date.now = () => NOW));
  afterEach(async () => {
    Date.now = now;
    await resetInput();
    if (innerWidth !== 1280 || innerHeight !== 800) await setViewport();
  });
}

/** The messages of the errors that reach the window while `body` runs. */
export async function uncaughtDuring(body) {
  const messages = [];
  const { onerror } = window;
  const hear = (event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
    messages.push((event.error ?? event.reason).message);
  };
  window.onerror = null;
  for (const name of ['error', 'unhandledrejection']) addEventListener(name, hear, true);
  try {
    // The runner's own listener logs them too.
    await callsDuring(console, 'error', async () => (await body(), nextFrame()), false);
  } finally {
    window.onerror = onerror;
    for (const name of ['error', 'unhandledrejection']) removeEventListener(name, hear, true);
  }
  return messages;
}

export const dateRows = (...patterns) =>
  patterns.map((pattern, index) => ({ id: `d${index + 1}`, description: `Format ${index + 1}`, pattern }));

const tier = (unit, pattern) => ({ unit, interval: 1, pattern, align: 'left', tickLines: true });

/** Rows of months over days. */
export const timelineRows = (...scales) =>
  scales.map((pixelsPerDay, index) => ({
    id: `t${index + 1}`,
    enabled: true,
    pixelsPerDay,
    divider: true,
    top: tier('months', 'MMMM y'),
    bottom: tier('days', 'd'),
  }));
