import type { GanttTimelineHeader, Interval } from 'gantt-timeline-elements';
import { html, render } from 'lit';
import type { Bar } from './bars.js';
import { find, whenSettled } from './dom.js';
import { drawGrid, weekendsOf } from './grid.js';
import { addBars } from './lanes.js';
import { DAY, project } from './project.js';
import { load, save } from './saved.js';

/** A header with bars and a grid under it. The header holds the view, and the rest follows. */
export class Chart {
  readonly header: GanttTimelineHeader;
  readonly #id: string;
  readonly #canvas: HTMLCanvasElement;
  readonly #placeBars: () => void;
  #weekends: readonly Interval[] = [];
  #clock = 0;

  constructor(section: HTMLElement, bars: readonly Bar[]) {
    const header = (this.header = find('gantt-timeline-header', section));
    this.#id = section.id;
    this.#canvas = find('canvas', section);
    this.#placeBars = addBars(find('.lanes', section), header, bars);
    header.origin = project.start;
    header.min = project.start - 364 * DAY;
    header.max = project.start + 728 * DAY;

    // Both come before the header paints, so what is drawn here reaches the screen in the same frame.
    header.addEventListener('timeline-view-change', this.#draw);
    header.addEventListener('timeline-format-change', this.#draw);

    const saveView = (): void => save(this.#id, { start: header.start, pixelsPerDay: header.pixelsPerDay });
    header.addEventListener('timeline-view-change', whenSettled(saveView));
    addEventListener('pagehide', saveView);

    render(
      html`<button aria-label="Zoom out" @click=${() => header.zoomTo(header.pixelsPerDay / 1.5)}>−</button>
        <button aria-label="Zoom in" @click=${() => header.zoomTo(header.pixelsPerDay * 1.5)}>+</button>
        <button @click=${() => this.#centreOn(Date.now())}>Today</button>
        <button @click=${() => this.fitProject()}>Fit</button>`,
      find('.zoom', section),
    );
  }

  configure(attributes: Record<string, string | number | undefined>): void {
    for (const [name, value] of Object.entries(attributes)) {
      if (value) this.header.setAttribute(name, `${value}`);
      else this.header.removeAttribute(name);
    }
    this.#weekends = weekendsOf(this.header);
  }

  /** Tells whether there was a view to go back to. */
  restoreView(): boolean {
    const { start, pixelsPerDay } = load(this.#id);
    if (typeof start !== 'number' || typeof pixelsPerDay !== 'number' || pixelsPerDay <= 0) return false;
    Object.assign(this.header, { pixelsPerDay, start });
    return true;
  }

  /** Shows the project from its start, or around today where the view is too short for both. */
  showAt(pixelsPerDay: number): void {
    const { header } = this;
    header.pixelsPerDay = pixelsPerDay;
    const spareDays = (header.end - header.start - (project.end - project.start)) / DAY;
    header.start = project.start - Math.max(1, Math.round(spareDays / 2)) * DAY;
    if (header.end < Date.now()) this.#centreOn(Date.now());
  }

  fitProject(): void {
    this.header.fit(project.start - DAY, project.end + 6 * DAY);
  }

  #centreOn(time: number): void {
    this.header.start = time - (this.header.end - this.header.start) / 2;
  }

  readonly #draw = (): void => {
    this.#placeBars();
    drawGrid(this.#canvas, this.header, this.#weekends);
    clearTimeout(this.#clock);
    this.#clock = window.setTimeout(this.#advanceNow, Math.max(500, DAY / this.header.pixelsPerDay / 2));
  };

  /** Moves the line for now in the same frame as the header's own marker. */
  readonly #advanceNow = (): void => {
    this.header.requestUpdate();
    requestAnimationFrame(this.#draw);
  };
}
