import { clamp, DAY, FIRST_TIME, LAST_TIME } from '../time/instant.js';
import { systemZone, type Zone } from '../time/zone.js';
import { MAX_SCALE, MIN_SCALE } from '../timeline/format.js';
import { xOf } from './layout.js';

export interface Bounds {
  readonly min?: number;
  readonly max?: number;
  readonly minPixelsPerDay?: number;
  readonly maxPixelsPerDay?: number;
}

/**
 * Maps time to x. It keeps the start and scale that were asked for and bounds them when read, so that the order in
 * which a host sets properties makes no difference.
 */
export class Viewport {
  width = 0;
  /** How much of the width must lie within the bounds, where that is less than all: a chart's scroll bar takes some. */
  boundedWidth = Infinity;
  isRtl = false;
  bounds: Bounds = {};
  min = FIRST_TIME;
  max = LAST_TIME;
  /** Until there is one, the view is centred on the moment of its making. */
  wantedStart: number | undefined;
  wantedScale = 24;
  readonly #madeAt = Date.now();

  constructor() {
    this.bound({}, systemZone());
  }

  /** The width that must lie within the bounds. */
  get innerWidth(): number {
    return Math.min(this.width, this.boundedWidth);
  }

  get scale(): number {
    return this.boundScale(this.wantedScale);
  }

  get start(): number {
    const millisPerPixel = DAY / this.scale;
    const wanted = this.wantedStart ?? this.#madeAt - (this.width / 2) * millisPerPixel;
    return clamp(wanted, this.min, this.max - this.innerWidth * millisPerPixel);
  }

  get end(): number {
    return this.start + (this.width * DAY) / this.scale;
  }

  /** Where year 9999 ends depends on the zone. */
  bound(bounds: Bounds, zone: Zone): void {
    this.bounds = bounds;
    this.min = clamp(bounds.min ?? FIRST_TIME, FIRST_TIME, LAST_TIME - DAY);
    this.max = clamp(bounds.max ?? LAST_TIME, this.min + 1, LAST_TIME - Math.max(0, zone.offsetAt(LAST_TIME)));
  }

  boundScale(scale: number): number {
    const { minPixelsPerDay = MIN_SCALE, maxPixelsPerDay = MAX_SCALE } = this.bounds;
    const filling = (this.innerWidth * DAY) / (this.max - this.min);
    return clamp(Math.min(maxPixelsPerDay, Math.max(scale, minPixelsPerDay, filling)), MIN_SCALE, MAX_SCALE);
  }

  timeToX(time: number): number {
    return xOf(time, this);
  }

  xToTime(x: number): number {
    return this.start + (this.#fromLeadingEdge(x) * DAY) / this.scale;
  }

  /** Puts `time` at `x`, as far as the bounds allow. */
  place(time: number, x: number, scale = this.scale): void {
    this.wantedScale = this.boundScale(scale);
    this.wantedStart = time - (this.#fromLeadingEdge(x) * DAY) / this.wantedScale;
  }

  zoom(scale: number, anchorX = this.width / 2): void {
    if (this.boundScale(scale) !== this.scale) this.place(this.xToTime(anchorX), anchorX, scale);
  }

  /** Shows what lies `pixels` further right. */
  pan(pixels: number): void {
    this.place(this.xToTime(pixels), 0);
  }

  fit(from: number, to: number): void {
    const scale = (this.innerWidth * DAY) / (to - from);
    this.place((from + to) / 2, this.width / 2, scale);
    if (this.wantedScale === scale) this.wantedStart = from;
  }

  /** Forgets what was asked for beyond the bounds. */
  settle(): void {
    this.wantedStart = this.start;
    this.wantedScale = this.scale;
  }

  #fromLeadingEdge(x: number): number {
    return this.isRtl ? this.width - x : x;
  }
}
