import type { Picture } from '../paint/picture.js';

/** Sent to a header by what paints in step with it. It is no public event. */
export const PICTURE_REQUEST = 'timeline-picture-request';

export interface PictureRequest {
  /** Gets the present picture, if there is one, and each later one as it is painted. */
  readonly listener: (picture: Picture) => void;
  /** Set by the header that answers. */
  stop?: () => void;
}
