// Imports a table or a finding aid, after showing how it is read and what would be public.
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ImportPreview } from '../../server/bulk/importing.ts';
import { ask, useAnswer } from '../ask.ts';
import { Openings } from '../changes.tsx';
import { encodedFile, FileDrop, type EncodedFile } from '../controls/file-drop.tsx';
import { say, worded } from '../language.ts';
import { Alert, ProblemList, useRequest } from '../parts.tsx';
import { go, routeHref } from '../route.ts';
import { useSession } from '../session.ts';
import { droppedFile } from './dropped-file.ts';

type ColumnMap = Readonly<Record<string, string>>;

function ColumnTable({
  preview: { columns, targets },
  map,
  onMap,
}: {
  preview: ImportPreview;
  map: ColumnMap;
  onMap: (map: ColumnMap) => void;
}): VNode {
  return (
    <section class="sheet">
      <h2>{say('editor.import.columns')}</h2>
      {columns.map(({ header, samples, target, explanation, isGuess }) => (
        <div class="column" key={header}>
          <strong>
            {header} {isGuess && <span class="tag warning">{say('editor.import.guess')}</span>}
          </strong>
          <span class="hint">{samples.join(' · ')}</span>
          <select
            aria-label={header}
            value={map[header] ?? target}
            onChange={({ currentTarget }) => onMap({ ...map, [header]: currentTarget.value })}
          >
            {!targets.some(({ value }) => value === target) && <option value={target}>{worded(explanation)}</option>}
            {targets.map(({ value, label }) => (
              <option value={value}>{worded(label)}</option>
            ))}
          </select>
        </div>
      ))}
    </section>
  );
}

const PublicExamples = ({ preview: { published, examples } }: { preview: ImportPreview }): VNode => (
  <section class="sheet flagged">
    <h2>{say('editor.import.wouldBePublic', { count: published })}</h2>
    {examples.map(({ title, fields }) => (
      <div class="change">
        <p class="named">{title}</p>
        <dl>
          {fields.map(([label, text]) => (
            <>
              <dt>{worded(label)}</dt>
              <dd>{text}</dd>
            </>
          ))}
        </dl>
      </div>
    ))}
  </section>
);

export function ImportScreen(): VNode {
  const { schemes, tell } = useSession();
  const [file, setFile] = useState<EncodedFile>();
  const [map, setMap] = useState<ColumnMap>({});
  const [scheme, setScheme] = useState('');
  const importing = useRequest();
  const request = file && { ...file, map, scheme: scheme || undefined };
  const { answer: preview, failure, isWaiting } = useAnswer('planImport', request);
  const take = ([chosen]: readonly (File | undefined)[]): void => {
    if (!chosen) return;
    setMap({});
    importing.run(async () => setFile(await encodedFile(chosen)));
  };
  useEffect(() => {
    take([droppedFile.file]);
    droppedFile.file = undefined;
  }, []);
  const confirm = (): void =>
    importing.run(async () => {
      if (!request || !preview) return;
      const { ticket } = await ask('import', { ...request, version: preview.version });
      go(routeHref('records'));
      tell({ text: say('editor.undoable.imported', { name: request.name }), ticket });
    });
  return (
    <div class="with-bar" aria-busy={isWaiting || importing.isBusy}>
      <h1>{say('editor.importAFile')}</h1>
      <div class="sheet send">
        <FileDrop label={file?.name ?? say('editor.import.drop')} onFiles={take} />
        <select
          aria-label={say('editor.scheme')}
          value={scheme}
          onChange={({ currentTarget }) => {
            setScheme(currentTarget.value);
            setMap({});
          }}
        >
          <option value="">{say('editor.import.anyScheme')}</option>
          {schemes.map(({ name, label }) => (
            <option value={name}>{worded(label)}</option>
          ))}
        </select>
      </div>
      {file && preview && (
        <>
          {preview.columns.length > 0 && <ColumnTable {...{ preview, map }} onMap={setMap} />}
          <PublicExamples preview={preview} />
          {preview.opened.length > 0 && <Openings opened={preview.opened} />}
          <ProblemList problems={preview.remarks} />
        </>
      )}
      {file && (
        <footer class="save-bar">
          <Alert label={importing.failure ?? failure ?? preview?.refusal} />
          <span class="hint" role="status">
            {isWaiting
              ? say('editor.working')
              : preview &&
                say('editor.import.counts', {
                  created: preview.created,
                  updated: preview.updated,
                  unchanged: preview.unchanged,
                })}
          </span>
          <button
            class="main"
            disabled={isWaiting || importing.isBusy || !preview?.version || !!preview.refusal}
            onClick={confirm}
          >
            {say('editor.import.confirm')}
          </button>
        </footer>
      )}
    </div>
  );
}
