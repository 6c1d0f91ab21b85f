import type { Time } from '../time/instant.js';
import { instantOf } from '../time/instant-of.js';
import type { Span } from '../time/working-time.js';
import type { Zone } from '../time/zone.js';

/** A deadline, or with an `end` a span. */
export interface TimelineMarker {
  readonly start: Time;
  readonly end?: Time;
  readonly name: string;
  /** Any CSS colour. By default the accent. */
  readonly color?: string;
}

/** A deadline ends where it starts. */
export interface Marker extends Span {
  readonly name: string;
  readonly color: string | undefined;
}

const MAX_MARKERS = 100_000;

function readMarker(marker: TimelineMarker | undefined, zone: Zone): Marker {
  const name = String(marker?.name ?? '');
  const start = instantOf(marker?.start, zone, `start of marker "${name}"`);
  const end = instantOf(marker?.end ?? start, zone, `end of marker "${name}"`);
  if (end < start) throw new RangeError(`Invalid marker "${name}": its end is before its start`);
  return { start, end, name, color: marker?.color ? String(marker.color) : undefined };
}

/** Markers in order of their starts, as a balanced tree, so that finding those in view does not walk the others. */
export class Markers {
  /** What is wrong with those that were left out. */
  readonly faults: string[] = [];
  readonly #list: Marker[] = [];
  /** For the middle of each part of the list, the latest end in that part. */
  readonly #reach: number[];

  constructor(markers: readonly TimelineMarker[], zone: Zone) {
    if (!Array.isArray(markers)) throw new TypeError('it is no list');
    if (markers.length > MAX_MARKERS) throw new RangeError('it is over the limit of 100,000');
    for (const marker of markers) {
      try {
        this.#list.push(readMarker(marker, zone));
      } catch (error) {
        this.faults.push((error as Error).message);
      }
    }
    this.#list.sort((a, b) => a.start - b.start);
    this.#reach = this.#list.map(({ end }) => end);
    this.#gatherReach(0, this.#list.length);
  }

  /** Those that touch a range. Of several that all lie within `grain` milliseconds, one stands for the rest. */
  within(start: number, end: number, grain: number): Marker[] {
    const found: Marker[] = [];
    const visit = (low: number, high: number): void => {
      const middle = (low + high) >> 1;
      const [first, marker, reach = 0] = [this.#list[low], this.#list[middle], this.#reach[middle]];
      if (low >= high || !first || !marker || reach < start || first.start > end) return;
      const isCrowd = reach - first.start < grain && first.start >= start && reach <= end;
      if (!isCrowd) visit(low, middle);
      if (marker.end >= start && marker.start <= end) found.push(marker);
      if (!isCrowd) visit(middle + 1, high);
    };
    visit(0, this.#list.length);
    return found;
  }

  #gatherReach(low: number, high: number): number {
    if (low >= high) return -Infinity;
    const middle = (low + high) >> 1;
    const others = Math.max(this.#gatherReach(low, middle), this.#gatherReach(middle + 1, high));
    return (this.#reach[middle] = Math.max(this.#reach[middle] as number, others));
  }
}
