import { boundScale, centreOn, fit, zoom, zoomIn, zoomOut, type Move } from '../../view/moves.js';
import { requestFormatDialog } from './format-request.js';
import { trackUnder } from './hits.js';
import { openMenu } from './menu/open-menu.js';
import { pointIn, type ClientPoint } from './pointer.js';
import type { HeaderState } from './state.js';

interface Place {
  readonly point: ClientPoint;
  readonly isAtPointer: boolean;
  /** The host's button, to which the focus returns. */
  readonly anchor?: Element;
}

/** Tells the menu what it must know of the header, and gives the function that closes it. */
export function showMenu(header: HTMLElement, state: HeaderState, { point, isAtPointer, anchor }: Place): () => void {
  const { view, model, values, canvas } = state;
  const { mapping } = view;
  const { min, max } = view.limits;
  const { x, y } = isAtPointer ? pointIn(state, point) : { x: mapping.width / 2, y: undefined };
  const move = (change: Move): void => state.move(change, 'user');
  return openMenu({
    header,
    surface: canvas.element,
    ...(anchor && { anchor }),
    x: point.clientX,
    y: point.clientY,
    time: mapping.xToTime(x),
    tier: y === undefined ? undefined : trackUnder(state, y)?.name,
    language: state.language.tag,
    service: state.service,
    settings: model.inputs.settings,
    conventions: model.conventions,
    pixelsPerDay: mapping.scale,
    activeFormat: model.formatAt(mapping.scale),
    hasQuickFormats: !values.noQuickFormats,
    hiding: values.allowHiding && !state.isLinear ? model.inputs.hides : undefined,
    hostItems: values.menuItems ?? [],
    canZoomIn: boundScale(view, Infinity) !== mapping.scale,
    canZoomOut: boundScale(view, 0) !== mapping.scale,
    min,
    max,
    canFit: state.hasRange,
    widthOf: (text) => canvas.look.measurer.widthOf(text),
    boundScale: (scale) => boundScale(state.view, scale),
    zoomIn: () => move(zoomIn),
    zoomOut: () => move(zoomOut),
    zoomTo: (scale) => move(zoom(scale, x)),
    goTo: (time) => move(centreOn(time)),
    fitAll: () => move(fit(min, max)),
    openFormatDialog: () => requestFormatDialog(header, state),
  });
}
