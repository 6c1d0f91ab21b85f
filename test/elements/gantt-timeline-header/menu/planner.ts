import { expect, waitUntil } from '@open-wc/testing';
import { PreferencesService } from '../../../../src/index.js';
import { engine, nextFrame } from '../../../support/browser.js';
import { DialogHarness, mount, textOf } from '../../../support/dialog-harness.js';
import { settle, textsPaintedDuring } from '../../../support/header-harness.js';
import { centreOf, click, moveMouse, press, type } from '../../../support/input.js';

/** A Wednesday afternoon in week 52. */
export const TIME = Date.UTC(2026, 11, 23, 15);

/** Reads a header's menu by its words, works it with real input, and counts the actions. */
export class Planner {
  actions = 0;

  constructor(readonly header) {}

  findAll = (selector) => [...this.header.shadowRoot.querySelectorAll(selector)];

  get popups() {
    return this.findAll('[part=menu]');
  }
  get items() {
    return [...this.popups.at(-1).querySelectorAll('[part=menu-item], button')];
  }
  get labels() {
    return this.items.map(textOf);
  }
  get checked() {
    return this.items.filter((item) => item.getAttribute('aria-checked') === 'true').map(textOf);
  }
  get focused() {
    return this.header.shadowRoot.activeElement;
  }
  get message() {
    return this.findAll('[part=menu] [role=alert]').map(textOf).join('');
  }

  item(label) {
    expect(this.labels).to.include(label);
    return this.items[this.labels.indexOf(label)];
  }

  /** The point of the window at which `TIME` lies in a tier. */
  pointIn(tier = 'bottom') {
    const { left, top, width, height } = this.header.getBoundingClientRect();
    const x = left + (this.header.timeToX(TIME) * width) / this.header.offsetWidth;
    return { x, y: top + height * { top: 0.15, middle: 0.5, bottom: 0.85 }[tier] };
  }

  async opened() {
    await waitUntil(() => this.findAll('[role=menu]').length, 'no menu opened', { timeout: 10_000 });
  }

  async rightClick(tier = 'bottom', point = this.pointIn(tier)) {
    this.actions++;
    if (engine === 'webkit') {
      // Its driver cannot release the right button.
      await moveMouse(point.x, point.y);
      const init = { clientX: point.x, clientY: point.y, bubbles: true, composed: true, cancelable: true };
      this.findAll('[part=axis]')[0].dispatchEvent(new MouseEvent('contextmenu', init));
    } else await click(point, 'right');
    await this.opened();
  }

  async openByKey() {
    this.header.focus();
    await press('Shift+F10');
    await this.opened();
  }

  async click(...labels) {
    for (const label of labels) {
      this.actions++;
      await click(centreOf(this.item(label)));
      await nextFrame();
    }
  }

  /** A right click, and then each label. */
  async choose(...labels) {
    await this.rightClick();
    await this.click(...labels);
    await settle();
  }

  async keys(...chords) {
    for (const chord of chords) await press(chord);
    await nextFrame();
  }

  /** Types over the field that has the focus. The drivers' browsers ask for the month first. */
  async typeDate(isoDate) {
    this.actions++;
    const [year, month, day] = isoDate.split('-');
    // WebKit's driver cannot type in any date field.
    if (engine === 'webkit') this.focused.value = isoDate;
    else await type(month + day + year);
    expect(this.focused.value).to.equal(isoDate);
  }

  async fill(selector, text) {
    this.actions++;
    const [field] = this.findAll(selector);
    await click(field);
    field.select();
    await type(text);
  }

  async dialog(tag) {
    await waitUntil(() => this.findAll(tag)[0]?.open, `no <${tag}> opened`, { timeout: 10_000 });
    await settle();
    return new DialogHarness(this.findAll(tag)[0]);
  }

  /** Puts `TIME` in the middle. */
  async show(scale) {
    this.header.pixelsPerDay = scale;
    this.header.start = TIME - ((this.header.offsetWidth / 2) * 86_400_000) / scale;
    await settle();
  }

  /** How the tiers read at `TIME`, from the top. */
  get line() {
    const { top, middle = [], bottom } = this.header.intervals();
    const labels = [top, middle, bottom].flat().filter(({ start, end }) => start <= TIME && TIME < end);
    return labels.map(({ label }) => label.replace(/\s/g, ' ')).join(' / ');
  }

  /** Stretches through every row. Gives how each reads, and the rows in which a label between the edges is cut. */
  async survey() {
    const [lines, cut] = [{}, []];
    for (const { id, pixelsPerDay } of this.header.preferences.timelineFormats) {
      const painted = await textsPaintedDuring(() => this.show(pixelsPerDay));
      lines[id] = this.line;
      // Each tier may have a cut label at either edge.
      const { top, middle = [], bottom } = this.header.intervals();
      const count = top.length + middle.length + bottom.length;
      const edges = 2 * [top, middle, bottom].filter(({ length }) => length).length;
      if (painted.filter((text) => !text.includes('…')).length < count - edges) cut.push(id);
    }
    return { lines, cut };
  }
}

/** A bare header in UTC with `TIME` in its middle. */
export async function mountPlanner({
  scale = 24,
  attributes = '',
  style = 'width:900px',
  storage = undefined,
  ...options
} = {}) {
  const service = options.service ?? new PreferencesService({ locale: 'en-US', storage });
  const markup = `<div style="${style}"><gantt-timeline-header time-zone="UTC" ${attributes}></gantt-timeline-header></div>`;
  const { page } = await mount(markup, { ...options, service });
  const planner = new Planner(page.querySelector('gantt-timeline-header'));
  await planner.show(scale);
  return planner;
}
