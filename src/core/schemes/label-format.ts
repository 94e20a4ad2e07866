import type { Label } from '../text/label.ts';
import { translated } from '../yaml/shape.ts';

/** `卷名 | File Folder Name` is short for `zh` and `en`. */
export const label = translated.transform((written): Label => {
  const [zh = written.zh, en] = written.zh.split(' | ');
  return en === undefined ? written : { zh, en };
});
