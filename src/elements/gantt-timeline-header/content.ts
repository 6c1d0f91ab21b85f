import type { Mapping } from '../../view/mapping.js';
import type { Content } from '../../view/scene.js';
import { weekendsIn } from '../../view/weekends.js';
import type { HeaderState } from './state.js';

/** What a header's axis says in a range: its own view's, or an export's. */
export function contentOf({ model, values }: HeaderState, mapping: Mapping): Content {
  const format = model.formatAt(mapping.scale);
  return {
    tracks: model.tracksOf(format),
    divider: !!format?.divider,
    hint: format ? undefined : model.translate('noFormatEnabled'),
    shaded: values.shadeWeekends ? weekendsIn(mapping, model.conventions) : undefined,
    now: values.showNow ? Date.now() : undefined,
  };
}
