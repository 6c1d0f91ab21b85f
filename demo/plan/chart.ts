import type { GanttTimelineHeader } from 'gantt-timeline-elements';
import { html, render } from 'lit';
import type { Bar } from './bars.js';
import { find, whenSettled } from './dom.js';
import { addBars } from './lanes.js';
import { dateAfter, DAY, HOLIDAYS, onPlan, project, tasks } from './project.js';
import { load, save } from './saved.js';

/** The last labels lie beyond the project's end. */
const LABEL_ROOM = 90;
/** Enough years around the project for a view of years. */
const RANGE = { min: dateAfter(-5 * 364), max: dateAfter(9 * 364) };

type View = Pick<GanttTimelineHeader, 'pixelsPerDay' | 'start'>;

/** A header with bars under it. The header holds the view, and the rest follows. */
export class Chart {
  readonly header: GanttTimelineHeader;
  readonly #id: string;
  readonly #placeBars: () => void;

  constructor(section: HTMLElement, bars: readonly Bar[]) {
    const header = (this.header = find('gantt-timeline-header', section));
    this.#id = section.id;
    Object.assign(header, { origin: dateAfter(0), ...RANGE, holidays: HOLIDAYS });
    this.#placeBars = addBars(find('.lanes', section), header, bars);
    onPlan(() => {
      const milestones = tasks.filter(({ kind }) => kind === 'milestone');
      header.markers = milestones.map(({ start, name }) => ({ start, name }));
      header.finish = project.end;
    });

    const saveView = (): void => save(this.#id, this.view);
    header.addEventListener('timeline-view-change', whenSettled(saveView));
    addEventListener('pagehide', saveView);

    const openMenu = ({ currentTarget }: Event): void => header.openMenu(currentTarget as Element);
    render(
      html`<button aria-label="Zoom out" @click=${() => header.zoomTo(header.pixelsPerDay / 1.5)}>−</button>
        <button aria-label="Zoom in" @click=${() => header.zoomTo(header.pixelsPerDay * 1.5)}>+</button>
        <button @click=${() => this.#showToday()}>Today</button>
        <button @click=${() => this.fitProject()}>Fit</button>
        <button class="has-menu" aria-haspopup="menu" @click=${openMenu}>Time line</button>`,
      find('.controls', section),
    );
  }

  get view(): View {
    return { pixelsPerDay: this.header.pixelsPerDay, start: this.header.start };
  }

  configure(attributes: Record<string, string>): void {
    for (const [name, value] of Object.entries(attributes)) {
      if (value) this.header.setAttribute(name, value);
      else this.header.removeAttribute(name);
    }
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
    Object.assign(this.header, { pixelsPerDay, start: dateAfter(-1) });
    if (this.header.end < Date.now()) this.#showToday();
  }

  fitProject(width = this.header.offsetWidth): void {
    const { header } = this;
    const share = LABEL_ROOM / Math.max(width - LABEL_ROOM, 4 * LABEL_ROOM);
    header.fit(project.start - DAY, project.end + share * (project.end - project.start));
    // No frame comes before a page is printed.
    this.#placeBars();
  }

  #showToday(): void {
    const { header } = this;
    const halfWidth = header.timeToX(header.end) / 2 - header.timeToX(header.start) / 2;
    header.start = header.xToTime(header.timeToX(Date.now()) - halfWidth);
  }
}
