import type { TimelineFormatRow } from '../../preferences/rows.js';
import { clamp, FIRST_TIME } from '../../time/instant.js';
import { MAX_SCALE, MIN_SCALE, servingScale } from '../../timeline/format.js';
import { memoize } from '../../time/memoize.js';
import { fittingScale } from '../../view/fit.js';
import type { AxisConventions } from '../../timeline/settings.js';
import { tracksOf, type Track } from '../../timeline/track.js';
import { Mapping } from '../../view/mapping.js';
import { measureOf } from '../../view/measure.js';
import { AxisCanvas } from '../../ui/axis-canvas.js';
import type { Session } from '../../dialog/session.js';
import type { Subscriptions } from '../../ui/dom.js';

/** Draws a draft row as a header would at that row's scale, and measures its labels. */
export class Preview {
  readonly #canvas: AxisCanvas;
  readonly #centre = Date.now();
  #isConnected = false;
  readonly #session: Session<'timelineFormats'>;
  readonly #tracksBy = memoize(1, (conventions: AxisConventions) =>
    memoize(32, (row: TimelineFormatRow) => tracksOf(row, conventions, this.#session.translate('dateParseError'))),
  );
  #fittingScaleOf: ((tracks: readonly Track[]) => number) | undefined;
  /** The row's tracks, or with no row the hint. */
  #painted: readonly Track[] | string | undefined;

  constructor(session: Session<'timelineFormats'>, subscriptions: Subscriptions, onChange: () => void) {
    this.#session = session;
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

  /** The `pixelsPerDay` from which the row's labels fit, or 0 until the font is known. */
  fittingScale(row: TimelineFormatRow): number {
    if (!this.#isConnected || !this.#canvas.measures.width) return 0;
    this.#fittingScaleOf ??= memoize(32, (tracks) =>
      fittingScale(tracks, Date.now(), this.#canvas.look.measurer, measureOf(this.#session.conventions.shown)),
    );
    const scale = this.#fittingScaleOf(this.#tracksOf(row));
    const factor = servingScale({ ...row, pixelsPerDay: 1 }, this.#session.conventions.shown);
    // With time hidden it is shown at more than its own scale. The margin outweighs the rounding.
    return factor === 1 ? scale : Number(((scale / factor) * 1.005).toPrecision(3));
  }

  paint(row: TimelineFormatRow | undefined, hint: string): void {
    const canvas = this.#canvas;
    // Only now is it in the dialog's page.
    if (!this.#isConnected) canvas.connect();
    this.#isConnected = true;
    const { width, isRtl } = canvas.measures;
    const tracks = row && this.#tracksOf(row);
    if (!width || (tracks ?? hint) === this.#painted) return;
    this.#painted = tracks ?? hint;
    const centred = new Mapping({
      start: this.#centre,
      scale: clamp(row ? servingScale(row, this.#session.conventions.shown) : 1, MIN_SCALE, MAX_SCALE),
      width,
      isRtl,
      measure: measureOf(this.#session.conventions.shown),
    });
    const mapping = centred.with({ start: Math.max(FIRST_TIME, centred.timeAt(-width / 2)) });
    canvas.show(canvas.pictureOf(mapping, { tracks: tracks ?? [], divider: !!row?.divider, hint }));
  }

  #tracksOf(row: TimelineFormatRow): Track[] {
    return this.#tracksBy(this.#session.conventions)(row);
  }
}
