import { ANY_LANGUAGE, type Label } from '../../i18n/label.ts';
import { translated } from '../yaml/shape.ts';

/** `卷名 | File Folder Name` is short for `zh` and `en`. */
export const label = translated.transform((written): Label => {
  const [zh, en] = (written[ANY_LANGUAGE] ?? written['zh'])?.split(' | ') ?? [];
  return en === undefined ? written : { zh, en };
});
