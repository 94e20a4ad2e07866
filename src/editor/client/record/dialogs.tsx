// Deleting and moving: each says what it will do before it does it.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { SUMMARY_WORDS } from '../../../commands/changes/summary-words.ts';
import type { RecordRow } from '../../protocol.ts';
import { ask, useAnswer } from '../ask.ts';
import { Combobox } from '../controls/combobox.tsx';
import { say, t } from '../language.ts';
import { Alert, Dialog, RowList, RowName } from '../parts.tsx';
import { go, hrefOf } from '../route.ts';
import { useSession } from '../session.ts';
import { Steps } from './steps.tsx';

interface Props {
  readonly row: RecordRow;
  readonly trail: readonly RecordRow[];
  readonly onClose: () => void;
}

const areaOf = ({ id }: RecordRow): string => id.split('/')[0] ?? '';

export function DeleteDialog({ row, trail, onClose }: Props): VNode {
  const { tell } = useSession();
  const { answer: plan, failure } = useAnswer('planDeletion', { id: row.id });
  const onConfirm = async (): Promise<void> => {
    const { ticket } = await ask('delete', { id: row.id, records: plan?.records ?? 0 });
    // A folder with no record of its own goes with its last child.
    const standing = await Promise.all(
      trail.map(({ id }) =>
        ask('children', { id }).then(
          () => id,
          () => undefined,
        ),
      ),
    );
    go(hrefOf(standing.findLast(Boolean) ?? areaOf(row)));
    tell({ text: t(`已刪除 ${row.identifier}`, `Deleted ${row.identifier}`), ticket });
  };
  return (
    <Dialog
      title={t('刪除紀錄', 'Delete the record')}
      verb={t('刪除', 'Delete')}
      isGrave
      isReady={plan !== undefined && !plan.refusal}
      {...{ onConfirm, onClose }}
    >
      <p class="named">
        <RowName row={row} />
      </p>
      {plan && plan.records > 1 && (
        <p class="alert">
          {t(
            `連同其下的紀錄，共會刪除 ${plan.records} 筆。`,
            `With all beneath it, ${plan.records} records will be deleted.`,
          )}
        </p>
      )}
      {plan && (
        <p>
          {plan.referrerCount === 0
            ? t('沒有其他紀錄提到它。', 'No other record refers to it.')
            : t(
                '下列紀錄提到它。它們不會被更動，所寫的號碼或名稱會照原文顯示：',
                'These records refer to it. They are not changed, and will show its number or name as plain text:',
              )}
        </p>
      )}
      {!!plan?.broken && (
        <p class="alert">
          {t(
            `其中 ${plan.broken} 筆在「權威紀錄」欄指定了它；更正之前，那些紀錄會有錯誤，網站也不會更新。`,
            `Of these, ${plan.broken} name it under "Authorities meant". They will have an error, which stops the site's build, until that is corrected.`,
          )}
        </p>
      )}
      {plan && <RowList rows={plan.referrers} total={plan.referrerCount} />}
      <p class="hint">{t('刪除後可在「待送審」頁復原。', 'It can be undone from the Pending page.')}</p>
      <Alert label={failure ?? plan?.refusal} />
    </Dialog>
  );
}

export function MoveDialog({ row, trail, onClose }: Props): VNode {
  const { tell } = useSession();
  const [destination, setDestination] = useState({
    parent: trail.at(-1)?.id ?? '',
    names: [] as readonly (string | null)[],
  });
  const [sought, setSought] = useState('');
  const found = useAnswer('find', { text: sought, within: areaOf(row) }, 0, 80).answer?.rows ?? [];
  const kinds = useAnswer('children', areaOf(row) === 'authorities' ? { id: areaOf(row) } : undefined).answer?.rows;
  const { answer: plan, failure, isWaiting } = useAnswer('planMove', { id: row.id, ...destination }, 0, 80);
  const onConfirm = async (): Promise<void> => {
    const { id, ticket } = await ask('move', {
      id: row.id,
      parent: destination.parent,
      names: plan?.steps.map(({ name }) => name) ?? [],
    });
    go(hrefOf(id));
    tell({ text: t('已移動', 'Moved'), ticket });
  };
  const isReady = plan !== undefined && !isWaiting && !plan.refusal && plan.remarks.length === 0;
  return (
    <Dialog title={t('移動紀錄', 'Move the record')} verb={t('移動', 'Move')} {...{ isReady, onConfirm, onClose }}>
      <p class="named">
        <RowName row={row} />
      </p>
      <Combobox
        naming={{
          'aria-label': t('新的上層', 'New parent'),
          placeholder: t('選擇新的上層，或輸入它的號碼、題名', 'Choose the new parent, or type its number or title'),
        }}
        value={sought}
        hasList
        offers={(typed) =>
          (kinds ?? (typed ? found : trail)).map((one) => ({
            text: `${one.identifier} ${one.title || (one.level ? say(one.level) : '')}`.trim(),
            note: one.level && say(one.level),
            id: one.id,
          }))
        }
        onInput={(text, offer) => {
          setSought(text);
          if (offer) setDestination({ parent: offer.id, names: [] });
        }}
      />
      {plan && (
        <>
          <Steps
            steps={plan.steps}
            names={destination.names}
            onInput={(names) => setDestination({ ...destination, names })}
          />
          <p>
            {[...plan.trail.map((one) => one.title || one.identifier), ''].join(' › ')}
            <strong>{plan.row.identifier}</strong>
          </p>
          <p class="hint">
            {t(
              `將移動 ${plan.records} 筆紀錄，並更新 ${plan.followers} 筆提到它們的紀錄。已公開的舊網址會轉到新網址，掃描號不變。`,
              `Records moved: ${plan.records}. Others updated to name them anew: ${plan.followers}. Public addresses redirect, and scan numbers stay.`,
            )}
          </p>
          {plan.opened.map((one) => (
            <p class="alert">
              {say(SUMMARY_WORDS.opened)}: {one.identifier} {one.title}{' '}
              {one.what === 'images' && `(${say(SUMMARY_WORDS.images)})`}
            </p>
          ))}
          {plan.remarks.map(({ text }) => (
            <Alert label={text} />
          ))}
        </>
      )}
      <Alert label={failure ?? plan?.refusal} />
    </Dialog>
  );
}
