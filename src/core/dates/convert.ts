// One typed date in both calendars, for the command and the converter page alike.
import { isMessage, type Message } from '../../i18n/message.ts';
import { isoSpan, spanOf, type ArchivalDate, type Span } from './archival-date.ts';
import { readDates } from './read-dates.ts';
import { readReignDate } from './reign-date.ts';
import { reignSpanOf } from './to-reign-date.ts';

export interface Conversion {
  readonly span: Span;
  readonly iso: string;
  /** Empty before 1368. */
  readonly reading: string;
  readonly isApproximate: boolean;
}

function conversionOf(date: ArchivalDate, span: Span): Conversion {
  const own = readReignDate((date.wording ?? '').normalize('NFKC'));
  const reading = own && !isMessage(own) ? own.reading : date.calendar ? date.wording : reignSpanOf(span);
  return { span, iso: isoSpan(span), reading: reading ?? '', isApproximate: date.isApproximate ?? false };
}

/** `impossible` says why the date cannot exist. With neither that nor a conversion, the text is no date. */
export function convertDate(text: string): { conversions: Conversion[]; impossible?: Message; conflict?: Message } {
  const { dates, impossible, conflict } = readDates(text);
  const conversions = dates.flatMap((date) => {
    const span = spanOf(date);
    return span && !impossible ? [conversionOf(date, span)] : [];
  });
  return { conversions, impossible, conflict };
}
