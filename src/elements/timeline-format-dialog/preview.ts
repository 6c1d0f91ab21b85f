import type { TimelineFormatRow } from '../../preferences/rows.js';
import { clamp, FIRST_TIME } from '../../time/instant.js';
import { MAX_SCALE, MIN_SCALE } from '../../timeline/format.js';
import { memoize } from '../../time/memoize.js';
import { fittingScale } from '../../view/fit.js';
import { tracksOf, type Track } from '../../timeline/track.js';
import { Mapping } from '../../view/mapping.js';
import { AxisCanvas } from '../../ui/axis-canvas.js';
import type { Session } from '../../dialog/session.js';
import type { Subscriptions } from '../../ui/dom.js';

/** Draws a draft row as a header would at that row's scale, and measures its labels. */
export class Preview {
  readonly #canvas: AxisCanvas;
  readonly #centre = Date.now();
  #isConnected = false;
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
    subscriptions.add(() => this.#canvas.disconnect());
  }

  get element(): HTMLElement {
    return this.#canvas.element;
  }

  /** The scale from which the row's labels fit, or 0 until the font is known. */
  fittingScale(row: TimelineFormatRow): number {
    if (!this.#isConnected || !this.#canvas.measures.width) return 0;
    this.#fittingScaleOf ??= memoize(32, (some) =>
      fittingScale(this.#tracksOf(some), Date.now(), this.#canvas.look.measurer),
    );
    return this.#fittingScaleOf(row);
  }

  paint(row: TimelineFormatRow | undefined, hint: string): void {
    const canvas = this.#canvas;
    // Only now is it in the dialog's page.
    if (!this.#isConnected) canvas.connect();
    this.#isConnected = true;
    const { width, isRtl } = canvas.measures;
    if (!width || (row ?? hint) === this.#painted) return;
    this.#painted = row ?? hint;
    const centred = new Mapping({
      start: this.#centre,
      scale: clamp(row?.pixelsPerDay ?? 1, MIN_SCALE, MAX_SCALE),
      width,
      isRtl,
    });
    const mapping = centred.with({ start: Math.max(FIRST_TIME, centred.timeAt(-width / 2)) });
    canvas.show(canvas.pictureOf(mapping, { tracks: row ? this.#tracksOf(row) : [], divider: !!row?.divider, hint }));
  }
}
