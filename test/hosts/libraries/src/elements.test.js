// A host's unit tests, with no stub and no setup file.
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { PreferencesService, requestDateFormat } from 'gantt-timeline-elements';

const DAY = 86_400_000;
const VIEW = 'start="2026-03-01" pixels-per-day="20" time-zone="UTC"';
let logs;

beforeEach(() => (logs = ['log', 'warn', 'error'].map((name) => vi.spyOn(console, name))));
afterEach(() => {
  document.body.replaceChildren();
  localStorage.clear();
  expect(logs.flatMap((log) => log.mock.calls)).toEqual([]);
  vi.restoreAllMocks();
});

async function mount(markup) {
  document.body.innerHTML = markup;
  const elements = [...document.body.querySelectorAll('*')];
  await Promise.all(elements.map((element) => element.updateComplete));
  return elements;
}

const named = (owner, selector, name) =>
  vi.waitFor(() => {
    const found = [...owner.shadowRoot.querySelectorAll(selector)].find(
      (element) => (element.getAttribute('aria-label') ?? element.textContent.trim()) === name,
    );
    expect(found, name).toBeDefined();
    return found;
  }, 10_000);

const openDialogIn = (root, tag) =>
  vi.waitFor(() => {
    const dialog = root.querySelector(tag);
    expect(dialog?.shadowRoot.querySelector('dialog[open] table')).toBeTruthy();
    return dialog;
  }, 10_000);

async function fill(dialog, name, value) {
  Object.assign(await named(dialog, 'input', name), { value }).dispatchEvent(new Event('input', { bubbles: true }));
  await dialog.updateComplete;
}

async function press(dialog, name) {
  (await named(dialog, 'button', name)).click();
  await dialog.updateComplete;
}

it('gives the header the width of its inline style', async () => {
  const [header] = await mount(`<gantt-timeline-header ${VIEW} style="width: 600px"></gantt-timeline-header>`);
  expect(header.end).toBe(Date.UTC(2026, 2, 31));
  expect(header.timeToX(Date.UTC(2026, 2, 11))).toBe(200);
  expect(header.intervals().top[0].label).toBe('Mar 1, 2026');
  expect(header.toSVG()).toContain('Mar 1, 2026');
});

it('fits a header of no stated width, and tells of it', async () => {
  const [header] = await mount(`<gantt-timeline-header ${VIEW}></gantt-timeline-header>`);
  const width = header.timeToX(header.end);
  const hear = vi.fn();
  header.addEventListener('timeline-view-change', ({ detail }) => hear(detail));
  header.fit(0, 10 * DAY);
  expect(width).toBeGreaterThan(0);
  expect(header.pixelsPerDay).toBeCloseTo(width / 10);
  await vi.waitFor(() => expect(hear).toHaveBeenLastCalledWith(expect.objectContaining({ start: 0, source: 'host' })));
});

it('tells of its view under fake timers, and after them', async () => {
  const hear = vi.fn();
  document.body.addEventListener('timeline-view-change', ({ detail }) => hear(detail.pixelsPerDay));
  vi.useFakeTimers();
  const [header] = await mount(`<gantt-timeline-header ${VIEW}></gantt-timeline-header>`);
  vi.advanceTimersByTime(100);
  expect(hear).toHaveBeenLastCalledWith(20);
  header.pixelsPerDay = 30;
  vi.useRealTimers();
  header.pixelsPerDay = 40;
  await vi.waitFor(() => expect(hear).toHaveBeenLastCalledWith(40));
});

it('mounts every element, and provides the service', async () => {
  const [provider, header, ...others] = await mount(`<timeline-preferences storage-key="test">
    <gantt-timeline-header id="axis"></gantt-timeline-header>
    <timeline-format-dialog></timeline-format-dialog><date-format-dialog></date-format-dialog>
    <timeline-grid for="axis"></timeline-grid>
  </timeline-preferences>`);
  expect(others.map((element) => !!element.shadowRoot)).toEqual([true, true, true]);
  expect(provider.preferences).toBeInstanceOf(PreferencesService);
  expect(header.preferences).toBe(provider.preferences);
  header.openFormatDialog();
  await openDialogIn(document, 'timeline-format-dialog');
});

it('goes from the menu through both dialogs', async () => {
  const [header] = await mount(`<gantt-timeline-header ${VIEW}></gantt-timeline-header>`);
  header.preferences = new PreferencesService();
  const click = new MouseEvent('contextmenu', { bubbles: true, cancelable: true, clientX: 50, clientY: 10 });
  header.shadowRoot.querySelector('[role=application]').dispatchEvent(click);
  (await named(header, '[role=menuitem]', 'TimeLine Format…')).click();
  const dialog = await openDialogIn(header.shadowRoot, 'timeline-format-dialog');
  await press(dialog, 'Choose Top Date Format');
  const chooser = await openDialogIn(dialog.shadowRoot, 'date-format-dialog');
  await fill(chooser, 'Format String', "'Plan' y");
  await press(chooser, 'OK');
  await press(dialog, 'OK');
  await vi.waitFor(() => expect(dialog.open).toBe(false));
  expect(header.intervals().top[0].label).toBe('Plan 2026');
});

it('selects a row by click and by key, and closes at Escape', async () => {
  const [dialog] = await mount('<date-format-dialog></date-format-dialog>');
  const press = (key) =>
    dialog.shadowRoot.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, composed: true }));
  dialog.show('y');
  await openDialogIn(document, 'date-format-dialog');
  (await named(dialog, 'td', 'Short date')).click();
  await dialog.updateComplete;
  press('ArrowDown');
  await dialog.updateComplete;
  expect((await named(dialog, 'input', 'Description')).value).toBe('Medium date');
  press('Escape');
  expect(dialog.open).toBe(false);
});

it('answers requestDateFormat', async () => {
  const [button] = await mount('<button>Due</button>');
  const hear = vi.fn();
  button.addEventListener('date-format-apply', ({ detail }) => hear(detail));
  requestDateFormat(button, 'y');
  const dialog = await openDialogIn(document, 'date-format-dialog');
  await fill(dialog, 'Format String', 'yy');
  await press(dialog, 'OK');
  expect(hear).toHaveBeenCalledExactlyOnceWith({ pattern: 'yy' });
});
