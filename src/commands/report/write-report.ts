import { statSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { currentUser, loginName } from '../../storage/history/current-user.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { statedTime } from '../../storage/read/clock.ts';
import { makeReport } from '../../outputs/reports/make-report.ts';
import { reportsOf, type ReportOffer } from '../../outputs/reports/offers.ts';
import { REPORT_FORMATS, type ReportFormat, type ReportRequest } from '../../outputs/reports/request.ts';
import { namedSources, refuseAmongSources, refuseInPublicSite } from '../../storage/output-places.ts';
import { writeOutputs } from '../../storage/write-outputs.ts';
import { readView, type ViewOptions } from '../read-view.ts';
import { readStaff } from '../../storage/read/staff.ts';

/** The audience is the staff, unless it is given. */
export type ListReportsOptions = Omit<ViewOptions, 'baseUrl'>;

export interface ReportOptions extends ListReportsOptions, Omit<ReportRequest, 'format' | 'user' | 'staff'> {
  /** Its extension picks the format. */
  readonly out: string;
  /** This machine's user, unless it is given. */
  readonly user?: string;
}

export interface ReportResult {
  /** The catalogue's. If there is an error among them, nothing was written. */
  readonly problems: readonly Problem[];
  /** The report's own: a summary too long for its label, a character that no font has. */
  readonly warnings: readonly Problem[];
  readonly records: number;
  readonly pages?: number;
}

function formatOf(out: string): ReportFormat {
  const extension = extname(out).slice(1).toLowerCase().replace(/^htm$/, 'html');
  const format = REPORT_FORMATS.find((known) => known === extension);
  if (format && !statSync(out, { throwIfNoEntry: false })?.isDirectory()) return format;
  const endings = REPORT_FORMATS.map((known) => `.${known}`).join(', ');
  throw new Refusal('call', message('refusal.badReportFile', { out, endings }));
}

/** Checks the catalogue in `root` and, if it has no error, names its reports. */
export function listReports(
  root: string,
  options: ListReportsOptions = {},
): { problems: readonly Problem[]; reports: ReportOffer[] } {
  const { context, problems } = readView(root, { ...options, audience: options.audience ?? 'staff' });
  return { problems, reports: context ? reportsOf(context.view) : [] };
}

/** Checks the catalogue in `root` and, if it has no error, writes one report: whole, or not at all. */
export async function writeReport(root: string, options: ReportOptions): Promise<ReportResult> {
  const { out, audience = 'staff', scans, progress, ...request } = options;
  const format = formatOf(out);
  refuseAmongSources(root, out);
  if (audience === 'staff')
    refuseInPublicSite(out, message('refusal.inPublicSite.staffReport'), message('refusal.inPublicSite.report'));
  const { context, problems, scans: folder } = readView(root, { audience, scans, progress });
  if (!context) return { problems, warnings: [], records: 0 };
  refuseAmongSources(root, out, namedSources(root, context.view.settings, folder?.path));
  const made = await makeReport(context.view, {
    ...request,
    format,
    staff: readStaff(root, [])?.members,
    user: request.user ?? currentUser(root) ?? loginName() ?? '',
    time: request.time ?? statedTime(),
    fonts: request.fonts ?? process.env['FONDSITE_FONTS'],
  });
  writeOutputs([[out, (draft) => writeFileSync(draft, made.bytes)]]);
  return { problems, warnings: made.problems, records: made.records, pages: made.pages };
}
