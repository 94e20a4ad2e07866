import { inChinese } from '../problems/in-chinese.ts';
import type { Fault } from '../problems/problem.ts';
import type { Label } from '../text/label.ts';

export const faultLabel = ({ cause, fix }: Fault): Label => ({
  zh: inChinese(cause) + inChinese(fix),
  en: `${cause} ${fix}`,
});
