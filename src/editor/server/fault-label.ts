import { inChinese } from '../../core/problems/in-chinese.ts';
import type { Fault } from '../../core/problems/problem.ts';
import type { Label } from '../../core/text/label.ts';

export const faultLabel = ({ cause, fix }: Fault): Label => ({
  zh: inChinese(cause) + inChinese(fix),
  en: `${cause} ${fix}`,
});
