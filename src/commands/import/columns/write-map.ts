// `--write-map FILE`: how the columns were understood, as a file for `--map`.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Refusal } from '../../../core/problems/refusal.ts';
import { printable } from '../../../core/problems/formats.ts';
import { yamlText } from '../../../core/yaml/write.ts';
import { ENGLISH } from '../../../i18n/english.ts';
import { message } from '../../../i18n/message.ts';
import { refuseInPublicSite } from '../../../storage/output-places.ts';
import type { MappedColumn } from './mapping.ts';

export function writeMapFile(path: string, columns: readonly MappedColumn[]): void {
  refuseInPublicSite(path, message('refusal.inPublicSite.map'), message('refusal.inPublicSite.mapFix'));
  if (existsSync(path)) throw new Refusal('call', message('refusal.mapExists', { path }));
  const distinct = [...new Map(columns.toReversed().map((column) => [column.header, column])).values()].reverse();
  const lines = distinct.map(({ header, target, explanation, isCombined }) => {
    // A line says that the user has looked at the column, which ends its warnings, and ranks it above all others.
    const isShared = distinct.some(
      (other) => other.header !== header && other.target.split('.')[0] === target.split('.')[0],
    );
    const isLeftOut =
      target === 'staff_only' || isCombined === true || (isShared && /^(identifier|title|date)\b/.test(target));
    const line = yamlText({ [header]: target }).trimEnd();
    const remark = printable(ENGLISH.text(explanation));
    return isLeftOut ? `${line.replace(/^/gm, '# ')} # ${remark}` : `${line} # ${remark}`;
  });
  const heading = ENGLISH.say('import.mapHeading').replace(/^/gm, '# ');
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${[heading, ...lines].join('\n')}\n`, { flag: 'wx' });
}
