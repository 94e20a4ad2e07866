// The other ways to see a record: as the public will, and on paper.
import type { VNode } from 'preact';
import type { FormState, Proposal } from '../../protocol.ts';
import { useAnswer } from '../ask.ts';
import { say, t } from '../language.ts';
import { Alert } from '../parts.tsx';

export function PublicPreview({ proposal, draft }: { proposal: Proposal; draft: FormState }): VNode {
  const { answer, failure } = useAnswer('preview', proposal);
  if (!answer) return <Alert label={failure} />;
  if (answer.html === undefined)
    return (
      <p class="sheet empty">
        {t(
          '讀者看不到這筆紀錄：它或它的上層不公開。',
          'The public will not see this record: it, or a level above it, is withheld.',
        )}
      </p>
    );
  const images = draft.hasOpenImages
    ? t('影像會公開，但不在預覽中顯示。', 'Its images will be public, and are left out of this preview.')
    : t('影像不公開。', 'Its images are not public.');
  // Without scripts and new windows, its links lead nowhere.
  const page = answer.html.replace(/<script[^]*?<\/script>/g, '').replaceAll('<a ', '<a target="_blank" ');
  return (
    <>
      {draft.hasOpenImages !== undefined && <p class="hint">{images}</p>}
      <iframe
        class="preview"
        title={t('公開頁面預覽', 'Preview of the public page')}
        sandbox="allow-same-origin"
        srcdoc={page}
      />
    </>
  );
}

export function PrintSheet({ draft: { form, shown } }: { draft: FormState }): VNode {
  return (
    <table class="print-only">
      <caption>
        {t('館內使用', 'For staff')} · {new Date().toLocaleDateString('sv')}
      </caption>
      <tbody>
        {form?.fields.map(
          ({ key, label }) =>
            shown[key] !== undefined && (
              <tr>
                <th>{say(label)}</th>
                <td>{shown[key]}</td>
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}
