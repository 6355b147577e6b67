import type { Bounds } from '@duckboard/calendar';
import type { ClassValue } from 'svelte/elements';

export interface PickerProps extends Pick<Bounds<Date>, 'fromDate' | 'toDate'> {
  /** Other days that cannot be chosen: a list or a predicate. */
  disabledDates?: Bounds<Date>['disabled'];
  /** Shown while there is no value. */
  placeholder?: string;
  /** The accessible name, outside a `Field`. */
  label?: string;
  /** Offers a button that empties it. Default true. */
  clearable?: boolean;
  disabled?: boolean;
  class?: ClassValue;
}
