import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ReportOffer, ReportOption } from '../../outputs/reports/offers.ts';
import type { ReportFormat } from '../../outputs/reports/request.ts';
import { ask, useAnswer, type Answer, type Question } from './ask.ts';
import { say, worded } from './language.ts';
import { Alert, useRequest } from './parts.tsx';
import { Option } from './report-option.tsx';
import { routeHref } from './route.ts';
import { useSession } from './session.ts';

/** In base 64. A browser lays out a longer page too slowly. */
const LONGEST_PREVIEW = 4_000_000;
const MOST_REMARKS = 20;
const PAUSE = 400;

const bytesOf = (content: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0));

function download({ content, mediaType }: Answer<'report'>, name: string): void {
  const href = URL.createObjectURL(new Blob([bytesOf(content)], { type: mediaType }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function Report({ offer: { name, label, formats, options } }: { offer: ReportOffer }): VNode {
  const [choices, setChoices] = useState<Question<'report'>['choices']>({});
  const [isPublic, setPublic] = useState(false);
  const [made, setMade] = useState<Omit<Answer<'report'>, 'content'> & { html?: string; of?: string }>();
  const { isBusy, failure, run } = useRequest();
  const wanted = JSON.stringify([choices, isPublic]);
  const [previewed, setPreviewed] = useState<string>();
  const make = (format?: ReportFormat): void =>
    run(async () => {
      if (!format) setPreviewed(wanted);
      const report = await ask('report', {
        name,
        choices,
        format: format ?? 'html',
        audience: isPublic ? 'public' : 'staff',
      });
      if (format) download(report, `${name}.${format}`);
      const html = format
        ? made?.html
        : report.content.length > LONGEST_PREVIEW
          ? ''
          : new TextDecoder().decode(bytesOf(report.content));
      setMade({ ...report, html, of: format ? made?.of : wanted });
    });
  // Once there is a preview, it follows the options.
  useEffect(() => {
    if (isBusy || previewed === undefined || previewed === wanted) return;
    const timer = setTimeout(make, PAUSE);
    return () => clearTimeout(timer);
  }, [wanted, previewed, isBusy]);
  const narrowed = (option: ReportOption): ReportOption => ({
    ...option,
    choices: option.choices?.filter(({ schemes }) => !choices.scheme || !schemes || schemes.includes(choices.scheme)),
  });
  const preview = (event: Event): void => {
    event.preventDefault();
    make();
  };
  const isList = ({ type }: ReportOption): number => Number(['ranges', 'choices'].includes(type));
  return (
    <div aria-busy={isBusy}>
      <h1>{worded(label)}</h1>
      <form class="sheet options" onSubmit={preview}>
        {options
          .toSorted((a, b) => isList(a) - isList(b))
          .map((option) => (
            <Option
              option={narrowed(option)}
              value={choices[option.key]}
              onInput={(value) => setChoices({ ...choices, [option.key]: value })}
            />
          ))}
        <label class="check wide">
          <input type="checkbox" checked={isPublic} onChange={() => setPublic(!isPublic)} /> {say('editor.publicOnly')}
        </label>
        <div class="buttons wide">
          <button class="main" disabled={isBusy}>
            {say('editor.preview')}
          </button>
          {formats.map((format) => (
            <button type="button" disabled={isBusy} onClick={() => make(format)}>
              {say('editor.download')} {format.toUpperCase()}
            </button>
          ))}
        </div>
      </form>
      <Alert label={failure} />
      <p role="status" class="hint">
        {isBusy ? say('editor.working') : made && !failure && say('editor.recordCount', { records: made.records })}
      </p>
      {made?.remarks.slice(0, MOST_REMARKS).map(({ file, text }) => (
        <p class="remark warning">
          {file}: {worded(text)}
        </p>
      ))}
      {made && made.remarks.length > MOST_REMARKS && (
        <p class="hint">{say('editor.warningCount', { count: made.remarks.length })}</p>
      )}
      {made?.html === '' && <p class="sheet empty">{say('editor.tooLongToPreview')}</p>}
      {made?.html && made.of === wanted && !failure && (
        <iframe class="preview" title={say('editor.reportFrame')} sandbox="" srcdoc={made.html} />
      )}
    </div>
  );
}

export function Reports({ name }: { name: string }): VNode {
  const { answer: offers, failure } = useAnswer('reports', {}, useSession().revision);
  const offer = offers?.find((one) => one.name === name);
  if (offer) return <Report offer={offer} />;
  return (
    <>
      <h1>{say('editor.reports')}</h1>
      <Alert label={failure} />
      {offers?.length === 0 && <p>{say('editor.noReports')}</p>}
      {!!offers?.length && (
        <ul class="sheet rows">
          {offers.map((one) => (
            <li>
              <a href={routeHref(`reports/${one.name}`)}>
                <span class="title">{worded(one.label)}</span>
                <span class="code">{one.formats.join(' · ').toUpperCase()}</span>
              </a>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
