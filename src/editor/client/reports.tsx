import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ReportOffer, ReportOption } from '../../outputs/reports/offers.ts';
import type { ReportFormat } from '../../outputs/reports/request.ts';
import { ask, useAnswer, type Answer, type Question } from './ask.ts';
import { say, t } from './language.ts';
import { Alert, useDeed } from './parts.tsx';
import { Option } from './report-option.tsx';
import { hrefOf } from './route.ts';
import { useSession } from './session.ts';

/** In base 64. A browser lays out a longer page too slowly. */
const LONGEST_PREVIEW = 4_000_000;
const MOST_REMARKS = 20;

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
  const [made, setMade] = useState<Omit<Answer<'report'>, 'content'> & { html?: string }>();
  const { isBusy, failure, run } = useDeed();
  const make = (format?: ReportFormat): void =>
    run(async () => {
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
      setMade({ ...report, html });
    });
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
      <h1>{say(label)}</h1>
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
          <input type="checkbox" checked={isPublic} onChange={() => setPublic(!isPublic)} />{' '}
          {t('只含公開的內容（可交給讀者）', 'Only what is public, for handing to readers')}
        </label>
        <div class="buttons wide">
          <button class="main" disabled={isBusy}>
            {t('預覽', 'Preview')}
          </button>
          {formats.map((format) => (
            <button type="button" disabled={isBusy} onClick={() => make(format)}>
              {t('下載', 'Download')} {format.toUpperCase()}
            </button>
          ))}
        </div>
      </form>
      <Alert label={failure} />
      <p role="status" class="hint">
        {isBusy
          ? t('製作中…', 'Working…')
          : made && !failure && t(`共 ${made.records} 筆紀錄`, `Records: ${made.records}`)}
      </p>
      {made?.remarks.slice(0, MOST_REMARKS).map(({ file, text }) => (
        <p class="remark warning">
          {file}: {say(text)}
        </p>
      ))}
      {made && made.remarks.length > MOST_REMARKS && (
        <p class="hint">{t(`共 ${made.remarks.length} 項提醒`, `Warnings in all: ${made.remarks.length}`)}</p>
      )}
      {made?.html === '' && (
        <p class="sheet empty">
          {t(
            '報表太長，無法預覽。請縮小範圍，或直接下載。',
            'It is too long to preview. Narrow the range, or download it.',
          )}
        </p>
      )}
      {made?.html && !failure && (
        <iframe class="preview" title={t('報表預覽', 'Preview of the report')} sandbox="" srcdoc={made.html} />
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
      <h1>{t('報表', 'Reports')}</h1>
      <Alert label={failure} />
      {offers?.length === 0 && (
        <p>{t('沒有你的角色可以列印的報表。', 'There is no report that your role may print.')}</p>
      )}
      {!!offers?.length && (
        <ul class="sheet rows">
          {offers.map((one) => (
            <li>
              <a href={hrefOf(`reports/${one.name}`)}>
                <span class="title">{say(one.label)}</span>
                <span class="code">{one.formats.join(' · ').toUpperCase()}</span>
              </a>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
