import { certain } from '../../../core/text/certain.ts';
import type { PublishedStoreroom } from '../../../view/storeroom.ts';
import type { Contents } from '../document.ts';
import type { PrintJob } from '../job.ts';
import { boxLabels, boxList, shelfList } from './boxes.ts';
import type { StoreroomReport } from './offers.ts';
import { accessionRegister, movementList } from './registers.ts';

const COMPOSERS: Readonly<
  Record<StoreroomReport, (title: string, storeroom: PublishedStoreroom, job: PrintJob) => Contents>
> = {
  'box-list': boxList,
  'box-labels': boxLabels,
  'shelf-list': shelfList,
  'accession-register': accessionRegister,
  movements: movementList,
};

export const composeStoreroom = (title: string, job: PrintJob): Contents =>
  COMPOSERS[job.request.name as StoreroomReport](title, certain(job.view.storeroom, 'a storeroom for its report'), job);
