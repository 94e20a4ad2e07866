// Locations, containers, accessions and movements, tied to one another and to the records. Only the staff view has them.
import type { Values } from '../core/catalogue/value.ts';
import type { Day } from '../core/dates/archival-date.ts';
import type { Purpose } from '../core/schemes/field-kinds.ts';
import type { PublishedField, PublishedUnit } from './view.ts';

export interface StoreroomItem {
  readonly id: string;
  readonly file: string;
  readonly values: Values;
  readonly fields: readonly Pick<PublishedField, 'key' | 'label' | 'vocabulary'>[];
  /** Those that it names. */
  readonly records: readonly PublishedUnit[];
}

export interface Container extends StoreroomItem {
  /** Its id, unless it has one of its own. */
  readonly barcode: string;
  readonly location?: StoreroomItem;
  readonly collection?: PublishedUnit;
  /** The records that it names, and those of its collection that name it. */
  readonly contents: readonly PublishedUnit[];
}

export interface Movement extends StoreroomItem {
  readonly purpose?: Purpose;
  readonly containers: readonly Container[];
  readonly out?: Day;
  readonly due?: Day;
  readonly isReturned: boolean;
}

export interface PublishedStoreroom {
  readonly locations: readonly StoreroomItem[];
  readonly containers: readonly Container[];
  readonly accessions: readonly StoreroomItem[];
  readonly movements: readonly Movement[];
}
