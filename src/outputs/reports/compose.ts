// From a request's parts to the report's contents, kind by kind.
import type { ReportKind } from '../../core/schemes/report.ts';
import { groupBy } from '../../core/text/group-by.ts';
import { joined, paragraph, type Contents } from './document.ts';
import { headedSection, institutionOf, type ReportJob } from './job.ts';
import { books } from './kinds/book.ts';
import { form } from './kinds/form.ts';
import { holdings } from './kinds/holdings.ts';
import { labelSheets } from './kinds/labels.ts';
import { list } from './kinds/list.ts';
import { opening } from './kinds/opening.ts';
import { records } from './kinds/records.ts';
import { values } from './kinds/values.ts';
import { workStatistics } from './kinds/work.ts';
import type { Part } from './parts.ts';

type Composer<Kind extends ReportKind> = (parts: readonly Part<Kind>[], job: ReportJob) => Contents;

/** A part with nothing in the range is left out. The first lends its columns to an empty table. */
const partByPart =
  <Kind extends ReportKind>(compose: (part: Part<Kind>, job: ReportJob) => Contents): Composer<Kind> =>
  (parts, job) => {
    const all = parts.map((part) => compose(part, job));
    const filled = all.filter(({ count }) => count > 0);
    return joined(filled.length > 0 ? filled : all.slice(0, 1));
  };

const COMPOSERS: { readonly [Kind in ReportKind]: Composer<Kind> } = {
  list: partByPart(list),
  values: partByPart(values),
  records: partByPart(records),
  form: partByPart(form),
  holdings,
  work: workStatistics,
  opening,
  labels: labelSheets,
  book: books,
};

export function compose(parts: readonly [Part, ...Part[]], job: ReportJob): Contents {
  const byKind = [...groupBy(parts, ({ report }) => report.kind)];
  const contents = joined(byKind.map(([kind, same]) => (COMPOSERS[kind] as Composer<ReportKind>)(same, job)));
  if (contents.count > 0) return contents;
  const heading = { institution: institutionOf(job, parts) };
  return {
    ...contents,
    sections: [headedSection(job, parts[0], heading, [paragraph('notice', job.words.say('report.empty'))])],
  };
}
