import { activeFormatFinder, servingScale } from '../../timeline/format.js';
import type { WorkingTime } from '../../time/working-time.js';
import { layoutOf, type Row } from './bands.js';
import type { Gauge } from './gauge.js';
import { familyOf, type Family } from './kinds.js';

export interface ZoomLimits {
  readonly shown: WorkingTime | undefined;
  boundScale(scale: number): number;
}

/** The scale nearest to a row's own at which it is active, if the header can reach one. */
export function reachableScales(rows: readonly Row[], { shown, boundScale }: ZoomLimits): Map<Row, number> {
  const formatAt = activeFormatFinder(rows, shown);
  const scales = rows.map((row): [Row, number] => [row, boundScale(servingScale(row, shown))]);
  return new Map(scales.filter(([row, scale]) => formatAt(scale) === row).sort((a, b) => a[1] - b[1]));
}

/** The scale at which a unit is the finest shown. Of several rows, it is the middle one's. */
export function scaleFor(unit: Family, scales: ReadonlyMap<Row, number>, gauge: Gauge): number | undefined {
  const candidates = [...scales].flatMap(([row, scale]) => {
    const finest = gauge.shown(layoutOf(row).bands).at(-1);
    const isWanted = finest && familyOf(finest).replace('fiscal-', '') === unit;
    return isWanted ? [{ scale, length: gauge.lengthOf(finest) }] : [];
  });
  // Years are single years where the table has them, and not decades.
  const shortest = Math.min(...candidates.map(({ length }) => length));
  const best = candidates.filter(({ length }) => length === shortest);
  return best[Math.floor(best.length / 2)]?.scale;
}
