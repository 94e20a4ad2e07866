// The other ways to see a record: as the public will, and on paper.
import type { VNode } from 'preact';
import type { FormState, Proposal } from '../../protocol.ts';
import { useAnswer } from '../ask.ts';
import { say, worded } from '../language.ts';
import { Alert } from '../parts.tsx';

export function PublicPreview({ proposal, draft }: { proposal: Proposal; draft: FormState }): VNode {
  const { answer, failure } = useAnswer('preview', proposal);
  if (!answer) return <Alert label={failure} />;
  if (answer.html === undefined) return <p class="sheet empty">{say('editor.previewWithheld')}</p>;
  const images = draft.hasOpenImages ? say('editor.previewOpenImages') : say('editor.previewClosedImages');
  // Without scripts and new windows, its links lead nowhere.
  const page = answer.html.replace(/<script[^]*?<\/script>/g, '').replaceAll('<a ', '<a target="_blank" ');
  return (
    <>
      {draft.hasOpenImages !== undefined && <p class="hint">{images}</p>}
      <iframe class="preview" title={say('editor.previewFrame')} sandbox="allow-same-origin" srcdoc={page} />
    </>
  );
}

export function PrintSheet({ draft: { form, shown } }: { draft: FormState }): VNode {
  return (
    <table class="print-only">
      <caption>
        {say('editor.forStaff')} · {new Date().toLocaleDateString('sv')}
      </caption>
      <tbody>
        {form?.fields.map(
          ({ key, label }) =>
            shown[key] !== undefined && (
              <tr>
                <th>{worded(label)}</th>
                <td>{shown[key]}</td>
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}
