// Reports from the editor: those that the user's role may print, from the catalogue as it is saved.
import { z } from 'zod';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { AUDIENCES, type Audience } from '../../core/catalogue/audience.ts';
import { withCataloguingRecord } from '../../storage/history/cataloguing-record.ts';
import { hasErrors } from '../../core/problems/problem.ts';
import { publish } from '../../gate/publish.ts';
import type { View } from '../../view/view.ts';
import { makeReport } from '../../outputs/reports/make-report.ts';
import { reportsOf, type ReportOffer } from '../../outputs/reports/offers.ts';
import { PERIODS, REPORT_FORMATS, WORK, MOVEMENT_LISTS } from '../../outputs/reports/request.ts';
import { mayPrint } from '../../core/staff/permit.ts';
import type { EditorSession } from './session/editor-session.ts';
import { EditorError } from '../editor-error.ts';
import type { FormProblem } from '../protocol.ts';
import { remarkOf } from './rows.ts';
import { withoutFields } from './hidden-fields.ts';

const text = z.string();
const range = z.object({ from: text, to: text }).partial();

export const reportRequest = z.object({
  name: text,
  format: z.enum(REPORT_FORMATS),
  audience: z.enum(AUDIENCES),
  choices: z
    .object({
      ...range.shape,
      ...{ collection: text, scheme: text, numbers: z.record(text, range), dateFrom: text, dateTo: text },
      ...{ since: text, until: text, work: z.enum(WORK), cataloguer: text, record: text, level: text },
      ...{ fields: z.array(text), title: text, period: z.enum(PERIODS), blank: z.boolean(), skip: z.int().min(0) },
      show: z.enum(MOVEMENT_LISTS),
      language: z.enum(['zh', 'en']),
    })
    .partial(),
});

export interface Printed {
  /** In base 64. */
  readonly content: string;
  readonly mediaType: string;
  readonly records: number;
  readonly remarks: readonly FormProblem[];
}

function viewFor(session: EditorSession, audience: Audience): View {
  const { catalogue, problems } = session.wholeReading();
  // A record that cannot be read may be the one that withholds others.
  if (audience === 'public' && hasErrors(problems)) throw new EditorError(message('editor.publicReportWithErrors'));
  return publish(
    withoutFields(
      withCataloguingRecord(session.store.root, catalogue, audience, []),
      audience === 'staff' ? session.user.hidden : [],
    ),
    audience,
  );
}

const isAllowed = ({ user: { member } }: EditorSession, name: string): boolean =>
  !member || mayPrint(member.role, name);

export const offeredReports = (session: EditorSession): ReportOffer[] =>
  reportsOf(viewFor(session, 'staff')).filter(({ name }) => isAllowed(session, name));

export async function printReport(
  session: EditorSession,
  { name, format, audience, choices }: z.output<typeof reportRequest>,
): Promise<Printed> {
  const view = viewFor(session, audience);
  if (!isAllowed(session, name) || !reportsOf(view).some((offer) => offer.name === name))
    throw new EditorError(message('editor.reportForbidden'));
  try {
    const request = {
      ...choices,
      name,
      format,
      user: session.user.name,
      staff: session.user.staff.members,
      fonts: process.env['FONDSITE_FONTS'],
    };
    const { bytes, mediaType, records, problems } = await makeReport(view, request);
    return { mediaType, records, content: Buffer.from(bytes).toString('base64'), remarks: problems.map(remarkOf) };
  } catch (cause) {
    throw cause instanceof Refusal ? new EditorError(cause.reason) : cause;
  }
}
