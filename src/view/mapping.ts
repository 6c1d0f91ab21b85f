import { ALL_TIME, type Measure } from './measure.js';

/** In milliseconds: more than arithmetic on times is off by, and a hundredth of a pixel at the largest scale. */
const HAIR = 0.003;

interface Extent {
  readonly start: number;
  /** Pixels per day. */
  readonly scale: number;
  readonly width: number;
}

interface Placement extends Extent {
  readonly isRtl?: boolean;
  readonly measure?: Measure;
}

/** The scale at which a length of `measure`'s time is so wide. */
export function scaleFor(width: number, length: number, measure: Measure = ALL_TIME): number {
  return (width * measure.day) / length;
}

/**
 * Maps time to pixels and back. No other code multiplies a time by a scale. An x counts from the left edge, and an offset
 * from the edge at which `start` stands.
 */
export class Mapping implements Placement {
  readonly start: number;
  readonly end: number;
  readonly scale: number;
  readonly width: number;
  readonly isRtl: boolean;
  readonly measure: Measure;
  readonly #inView: Measure;

  constructor({ start, scale, width, isRtl = false, measure = ALL_TIME }: Placement) {
    this.start = start;
    this.scale = scale;
    this.width = width;
    this.isRtl = isRtl;
    this.measure = measure;
    const length = this.lengthOf(width);
    this.#inView = measure.over(length);
    this.end = this.#inView.advance(start, length);
  }

  with({ start = this.start, scale = this.scale, width = this.width }: Partial<Extent>): Mapping {
    return new Mapping({ start, scale, width, isRtl: this.isRtl, measure: this.measure });
  }

  equals({ start, scale, width, isRtl, measure }: Mapping): boolean {
    const isSameRange = start === this.start && scale === this.scale && width === this.width;
    return isSameRange && isRtl === this.isRtl && measure === this.measure;
  }

  timeToX(time: number): number {
    return this.mirror(this.offsetOf(time));
  }

  xToTime(x: number): number {
    return this.timeAt(this.mirror(x));
  }

  offsetOf(time: number): number {
    return this.widthBetween(this.start, time);
  }

  timeAt(offset: number): number {
    return this.shift(this.start, offset);
  }

  /** Turns an offset into an x, or an x into an offset. */
  mirror(position: number): number {
    return this.isRtl ? this.width - position : position;
  }

  widthBetween(from: number, to: number): number {
    return (this.#inView.distance(from, to) * this.scale) / this.measure.day;
  }

  /** The time so many pixels after `time`. */
  shift(time: number, pixels: number): number {
    return this.#inView.advance(time, this.lengthOf(pixels), HAIR);
  }

  /** How wide an interval of so many milliseconds usually is. */
  usualWidth(millis: number): number {
    return (this.measure.usualLength(millis) * this.scale) / this.measure.day;
  }

  /** The milliseconds that so many pixels show. */
  lengthOf(pixels: number): number {
    return (pixels * this.measure.day) / this.scale;
  }
}
