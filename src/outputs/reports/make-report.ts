import { SETTINGS_FILE } from '../../core/catalogue/folders.ts';
import { message } from '../../i18n/message.ts';
import { fullLanguageFor } from '../../i18n/languages.ts';
import { reporter, type Problem } from '../../core/problems/problem.ts';
import type { View } from '../../view/view.ts';
import { checkOptions, partsAskedFor } from './check-request.ts';
import { compose } from './compose.ts';
import type { Contents } from './document.ts';
import { titleFor, type PrintJob, type ReportJob } from './job.ts';
import { select } from './limits/selection.ts';
import { limitsInWords } from './limits/wording.ts';
import { withoutBlanks, type ReportFormat, type ReportRequest } from './request.ts';
import { FontResolver } from './fonts/font-resolver.ts';
import { labelled } from './words.ts';
import { lookOf } from '../../view/look/look.ts';
import { SEAL } from './styles.ts';
import { themeFaces } from './fonts/theme-fonts.ts';
import { Refusal } from '../../core/problems/refusal.ts';
import { storeroomOffers } from './storeroom/offers.ts';
import type { ReportOffer } from './offers.ts';

export interface MadeReport {
  readonly bytes: Uint8Array;
  readonly mediaType: string;
  /** How many records it covers. With none, the report says that its range is empty. */
  readonly records: number;
  /** Of a PDF. */
  readonly pages?: number;
  /** Warnings: a summary too long for its label, a character that no font has. */
  readonly problems: readonly Problem[];
}

type Writer = (contents: Contents, job: PrintJob, title: string) => Promise<Pick<MadeReport, 'bytes' | 'pages'>>;

/** Each loads only its own library. */
const FORMATS: Readonly<Record<ReportFormat, readonly [mediaType: string, write: Writer]>> = {
  pdf: ['application/pdf', async (...args) => (await import('./pdf/pdf.ts')).pdf(...args)],
  html: [
    'text/html; charset=utf-8',
    async (...args) => ({ bytes: Buffer.from((await import('./html/html.ts')).html(...args)) }),
  ],
  csv: [
    'text/csv; charset=utf-8',
    async (contents, job) => ({ bytes: Buffer.from((await import('./tables/csv.ts')).reportAsCsv(contents, job)) }),
  ],
  xlsx: [
    'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    async (...args) => ({ bytes: (await import('./tables/xlsx.ts')).reportAsXlsx(...args) }),
  ],
};

function printedDay(time: Date, isUtc: boolean): string {
  const shifted = new Date(time.getTime() - (isUtc ? 0 : time.getTimezoneOffset() * 60_000));
  return [shifted.getUTCFullYear(), shifted.getUTCMonth() + 1, shifted.getUTCDate()].join('/');
}

type Composed = readonly [contents: Contents, job: PrintJob, title: string];

async function ofUnits(base: PrintJob): Promise<Composed> {
  const { view, request, words } = base;
  const parts = partsAskedFor(view, request);
  // The specifications prescribe the look of the other reports.
  const isBook = parts.every(({ report }) => report.kind === 'book') && ['pdf', 'html'].includes(request.format);
  const { logo, palette } = isBook ? await lookOf(view.theme) : {};
  const job: ReportJob = {
    ...{ ...base, logo, accent: palette?.light.accent ?? SEAL },
    selection: select(parts, request),
    limits: limitsInWords(parts, request, words),
    fontResolver: isBook ? new FontResolver(request.fonts, await themeFaces(view.theme)) : base.fontResolver,
  };
  const title = parts.length === 1 ? titleFor(job, parts[0]) : (request.title ?? words.text(parts[0].report.label));
  return [compose(parts, job), job, title];
}

async function ofStoreroom(offer: ReportOffer, base: PrintJob): Promise<Composed> {
  const { request, words } = base;
  checkOptions(offer, request);
  const limiting = offer.options.filter(
    ({ key }) => ['collection', 'from', 'to', 'since', 'until'].includes(key) && key in request,
  );
  const job = { ...base, limits: limiting.map(({ key, label }) => labelled(label, String(request[key]), words)) };
  const title = request.title ?? words.text(offer.label);
  return [(await import('./storeroom/compose.ts')).composeStoreroom(title, job), job, title];
}

/** Makes one report from a view. A request that is at fault throws a `Refusal`. */
export async function makeReport(view: View, written: ReportRequest): Promise<MadeReport> {
  const time = written.time ?? new Date();
  const request = { ...withoutBlanks(written), time };
  if (!request.user) throw new Refusal('call', message('refusal.reportUser'));
  const words = view.wording.in(request.language ?? fullLanguageFor(view.settings.language));
  const day = printedDay(time, written.isUtc ?? false);
  const problems: Problem[] = [];
  const base: PrintJob = {
    ...{ view, request, words, limits: [], accent: SEAL },
    imprint: [labelled(message('report.printed'), day, words), labelled(message('report.user'), request.user, words)],
    fontResolver: new FontResolver(request.fonts),
    warn: (unit, fault, field) => reporter(problems, unit?.record ?? SETTINGS_FILE)(fault, 1, field),
  };
  const isOfScheme = view.schemes.some(({ reports }) => reports.some(({ name }) => name === request.name));
  const offer = isOfScheme ? undefined : storeroomOffers(view).find(({ name }) => name === request.name);
  const [contents, job, title] = await (offer ? ofStoreroom(offer, base) : ofUnits(base));
  const [mediaType, write] = FORMATS[request.format];
  return { ...(await write(contents, job, title)), mediaType, problems, records: contents.count };
}
