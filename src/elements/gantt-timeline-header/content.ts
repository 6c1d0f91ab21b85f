import type { Span } from '../../time/working-time.js';
import { merged } from '../../time/working/hours.js';
import type { Mapping } from '../../view/mapping.js';
import type { Content } from '../../view/scene.js';
import { seamsIn, timeOffIn, weekendsIn } from '../../view/time-off.js';
import type { HeaderState } from './state.js';

/** A peak reaches this far to each side of its time. */
export const MARKER_REACH = 6;

/** Time that the host would hide is shaded where the user or a linked chart wants it shown. */
export function shadesTimeOff({ values, model }: HeaderState): boolean {
  return !!values.nonWorkingTime && !model.inputs.hides;
}

function shadedIn(state: HeaderState, mapping: Mapping): Span[] {
  const { conventions, workingTime } = state.model;
  const weekends = state.values.shadeWeekends ? weekendsIn(mapping, conventions) : [];
  if (!shadesTimeOff(state)) return weekends;
  return merged([...weekends, ...timeOffIn(mapping, workingTime(), conventions.zone)]);
}

/** What a header's axis says in a range: its own view's, or an export's. */
export function contentOf(state: HeaderState, mapping: Mapping): Content {
  const { model, values } = state;
  const { shown } = model.conventions;
  const format = model.formatAt(mapping.scale);
  return {
    tracks: model.tracksOf(format),
    divider: !!format?.divider,
    hint: format ? undefined : model.translate('noFormatEnabled'),
    shaded: shadedIn(state, mapping),
    seams: shown && seamsIn(mapping, shown),
    markers: values.markers?.within(
      mapping.timeAt(-MARKER_REACH),
      mapping.timeAt(mapping.width + MARKER_REACH),
      mapping.lengthOf(1),
    ),
    now: values.showNow ? Date.now() : undefined,
  };
}
