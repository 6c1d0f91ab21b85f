import { pageOf } from '../ui/page.js';

/** What shows of the rows around a form, so that it is seen to be one of many. */
const NEIGHBOURS = 40;
/** The dialog's borders, and the gap under the table. */
const GAPS = 12;

/** Scrolls the table alone: `scrollIntoView` would move the page under a header that is being stretched. */
export function reveal(target: Element, where: 'nearest' | 'center'): void {
  const scroller = target.closest('.scroller');
  const heading = scroller?.querySelector('thead');
  if (!scroller || !heading) return;
  const { box, zoom } = pageOf(target);
  const frame = pageOf(scroller).box;
  const above = box.top - Math.max(frame.top + 1, pageOf(heading).box.bottom);
  const below = frame.bottom - 1 - box.bottom;
  scroller.scrollTop += Math.min(where === 'nearest' ? Math.max(0, -below) : (above - below) / 2, above) / zoom;
}

/** In a narrow table the selected row's form comes before the help below it, but not before its notes or the buttons. */
export function makeRoomForForm(root: ParentNode): void {
  const heightOf = (selector: string): number => root.querySelector<HTMLElement>(selector)?.offsetHeight ?? 0;
  const form = heightOf('.narrow [aria-selected=true]');
  const room = form && heightOf('dialog') - heightOf('.bar') - heightOf('#notes') - heightOf('.buttons') - GAPS;
  const wanted = form + NEIGHBOURS;
  // The buttons would cover a part of the preview, so the table takes its place and leaves it to scrolling.
  const height = wanted + heightOf('.preview') + GAPS > room ? room : wanted;
  root.querySelector<HTMLElement>('.scroller')?.style.setProperty('--_form', `${height}px`);
}
