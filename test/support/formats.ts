export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

export const at = (iso: string) => Date.parse(/T/.test(iso) ? iso : `${iso}T00:00Z`);

export const tier = (unit, interval = 1, pattern = '', more = {}) => ({
  unit,
  interval,
  pattern,
  align: 'left',
  tickLines: true,
  ...more,
});

export const format = (top, bottom, more = {}) => ({
  enabled: true,
  pixelsPerDay: 1,
  divider: true,
  top,
  bottom,
  ...more,
});
