import type { GanttTimelineHeader } from '../elements/gantt-timeline-header/gantt-timeline-header.js';
import { Subscriptions } from '../ui/dom.js';
import type { ViewSource } from '../ui/events.js';
import { ancestorsOf, isElement, pageOf } from '../ui/page.js';
import type { LinkedChart } from './link-chart.js';
import { Placement } from './placement.js';
import { cutZoomShort, isSameRange, overlapOf, readRange, type Range } from './ranges.js';

/** In milliseconds. A chart that has not shown a range by then has refused it. */
const PATIENCE = 500;

/** Carries each side's moves to the other, and never back. */
export class Link {
  readonly #header: GanttTimelineHeader;
  readonly #chart: LinkedChart;
  readonly #placement: Placement;
  readonly #subscriptions = new Subscriptions();
  readonly #untilAnswer = new Subscriptions();
  readonly #warnings = new Set<string>();
  /** Each side's range as the link last left it. A side that differs from its own has moved. */
  #chartRange: Range | undefined;
  #headerRange: Range | undefined;
  #headerWidth = '';
  /** What the chart was sent and has not yet shown. One that renders late reports these while the header has moved on. */
  #unanswered: Range[] = [];
  /** How often the chart was called back in this frame, and has not come. */
  #callBacks = 0;
  #isEnded = false;

  constructor(header: GanttTimelineHeader, chart: LinkedChart) {
    this.#header = header;
    this.#chart = chart;
    this.#placement = new Placement(header);
    const subscriptions = this.#subscriptions;
    subscriptions.add(header.keepLinear());
    subscriptions.listen<'timeline-view-change'>(header, 'timeline-view-change', ({ detail }) => {
      this.#followHeader(detail.source);
    });
    // A header that covers a plot has a fixed width, so it is its parent that shows a change of layout.
    const parent = ancestorsOf(header).filter(isElement)[1];
    const watched = chart.plotArea ? parent : header;
    if (watched) subscriptions.watchSize(this.update, watched);
  }

  readonly update = (): void => {
    if (this.#isEnded) return;
    const given = this.#chart.range();
    const range = readRange(given, this.#header.timeZone);
    if (typeof range === 'string') return this.#warn(`range() gave ${range}`, given);
    this.#coverPlot();
    const isEcho = this.#takeAnswer(range);
    const hasMoved = !isEcho && !isSameRange(range, this.#chartRange);
    if (hasMoved) this.#show(range);
    else if (pageOf(this.#header).style.width !== this.#headerWidth) this.#show(this.#chartRange ?? range);
  };

  readonly end = (): void => {
    this.#isEnded = true;
    this.#subscriptions.end();
    this.#untilAnswer.end();
    this.#placement.restore();
  };

  get #view(): Range {
    return [this.#header.start, this.#header.end];
  }

  #coverPlot(): void {
    if (!this.#chart.plotArea) return;
    const area = this.#chart.plotArea();
    if (Number.isFinite(area?.left + area?.width)) this.#placement.cover(area);
    else this.#warn('plotArea() gave no finite left and width', [area?.left, area?.width]);
  }

  /** Tells whether the chart only shows what it was sent. */
  #takeAnswer(range: Range): boolean {
    const index = this.#unanswered.findLastIndex((sent) => isSameRange(sent, range));
    if (index < 0) return false;
    this.#unanswered.splice(0, index + 1);
    this.#callBacks = 0;
    return true;
  }

  #show(range: Range): void {
    const header = this.#header;
    const before = this.#headerRange;
    this.#unanswered = [];
    this.#chartRange = this.#headerRange = range;
    header.fit(...range);
    this.#headerWidth = pageOf(header).style.width;
    const isHidden = header.end === header.start;
    if (isHidden || isSameRange(range, this.#view)) return;

    if (before) header.fit(...cutZoomShort(before, range, this.#view));
    this.#headerRange = this.#view;
    // Still before the paint, but outside the chart's own callback, where a library may not be changed.
    queueMicrotask(() => this.#callBack());
  }

  #callBack(): void {
    const range = this.#chartRange;
    if (this.#isEnded || !range || isSameRange(range, this.#view)) return;
    if (++this.#callBacks > 2) return this.#warn("the header's limits refuse the chart's range", range);
    // Each side has pushed the view back inside its own bounds, so only what they share can suit both.
    const shared = this.#callBacks === 2 && overlapOf(range, this.#view);
    if (shared) this.#header.fit(...shared);
    this.#untilAnswer.end();
    pageOf(this.#header).window.requestAnimationFrame?.(() => (this.#callBacks = 0));
    this.#send(this.#view);
  }

  #followHeader(source: ViewSource): void {
    if (isSameRange(this.#view, this.#headerRange)) return;
    // A chart that has had no range yet is waiting for its data, and only the user overrules that.
    if (!this.#chartRange && source !== 'user') return;
    if (this.#chartRange && source === 'resize') {
      this.#coverPlot();
      return this.#show(this.#chartRange);
    }
    this.#untilAnswer.end();
    this.#untilAnswer.wait(this.#header, PATIENCE, () => {
      this.#unanswered = [];
      this.update();
    });
    this.#send(this.#view);
  }

  #send(range: Range): void {
    this.#chartRange = this.#headerRange = range;
    this.#unanswered.push(range);
    this.#chart.setRange(...range);
    // Not every chart reports a range that it was given.
    const shown = readRange(this.#chart.range(), this.#header.timeZone);
    if (typeof shown !== 'string') this.#takeAnswer(shown);
  }

  #warn(cause: string, value: unknown): void {
    if (!this.#warnings.has(cause)) console.warn(`linkChart: ${cause}: ${String(value)}`);
    this.#warnings.add(cause);
  }
}
