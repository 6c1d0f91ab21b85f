import type { TimelineFormatRow } from '../../preferences/rows.js';
import { memoize } from '../../time/memoize.js';
import { fittingScale } from '../../view/fit.js';
import { tracksOf, type Track } from '../../timeline/track.js';
import { Viewport } from '../../view/viewport.js';
import { AxisCanvas } from '../../ui/axis-canvas.js';
import type { Session } from '../../dialog/session.js';
import type { Subscriptions } from '../../ui/dom.js';

/** Draws a draft row as a header would at that row's scale, and measures its labels. */
export class Preview {
  readonly #canvas: AxisCanvas;
  readonly #viewport = new Viewport();
  readonly #tracksOf: (row: TimelineFormatRow) => Track[];
  #fittingScaleOf: ((row: TimelineFormatRow) => number) | undefined;
  /** The row, or with none the hint. */
  #painted: TimelineFormatRow | string | undefined;

  constructor(session: Session<'timelineFormats'>, subscriptions: Subscriptions, onChange: () => void) {
    this.#tracksOf = memoize(32, (row) => tracksOf(row, session.conventions, session.translate('dateParseError')));
    this.#canvas = new AxisCanvas(() => {
      this.#painted = undefined;
      this.#fittingScaleOf = undefined;
      onChange();
    });
    this.#canvas.connect();
    subscriptions.add(() => this.#canvas.disconnect());
  }

  get element(): HTMLElement {
    return this.#canvas.element;
  }

  /** The scale from which the row's labels fit, or 0 until the font is known. */
  fittingScale(row: TimelineFormatRow): number {
    if (!this.#canvas.width) return 0;
    this.#fittingScaleOf ??= memoize(32, (some) =>
      fittingScale(this.#tracksOf(some), Date.now(), this.#canvas.look.measurer),
    );
    return this.#fittingScaleOf(row);
  }

  paint(row: TimelineFormatRow | undefined, hint: string): void {
    const { width, height, isRtl } = this.#canvas;
    if (!width || (row ?? hint) === this.#painted) return;
    this.#painted = row ?? hint;
    const { start, end, scale } = Object.assign(this.#viewport, { width, wantedScale: row?.pixelsPerDay ?? 1 });
    const tracks = row ? this.#tracksOf(row) : [];
    this.#canvas.paint({ view: { start, end, scale, width, isRtl }, height, tracks, divider: !!row?.divider, hint });
  }
}
