/** Runs in a page, before its scripts: stops its clock at `now`. */
export function setClock(now) {
  window.Date = class extends Date {
    static now = () => now;
    constructor(...parts) {
      super(...(parts.length ? parts : [now]));
    }
  };
}
