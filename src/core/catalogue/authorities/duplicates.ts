// Two authority records that may be one.
import { yearOf } from '../../dates/archival-date.ts';
import { reporter, warning, type Problem } from '../../problems/problem.ts';
import { likeness } from '../../text/likeness.ts';
import { firstText, showValue } from '../value.ts';
import { lifeOf, otherNamesOf, type Authority } from './register.ts';

/** Sources often differ by a year, since the Chinese year ends in the next Western one. */
function areToldApart(a: Authority, b: Authority): boolean {
  const first = lifeOf(a.unit.values);
  const second = lifeOf(b.unit.values);
  const differ = (one?: number, other?: number): boolean =>
    one !== undefined && other !== undefined && Math.abs(yearOf(one) - yearOf(other)) > 1;
  const follows = (start?: number, end?: number): boolean =>
    start !== undefined && end !== undefined && yearOf(start) > yearOf(end);
  const [above, otherAbove] = [a, b].map(({ unit }) => firstText(unit.values, 'broader'));
  return (
    differ(first.start, second.start) ||
    differ(first.end, second.end) ||
    follows(first.start, second.end) ||
    follows(second.start, first.end) ||
    (above !== undefined && otherAbove !== undefined && above !== otherAbove)
  );
}

export function reportDuplicateAuthorities(authorities: readonly Authority[], problems: Problem[]): void {
  const seen = new Map<string, { authority: Authority; isOther: boolean }[]>();
  for (const authority of authorities) {
    const { kind, unit, name } = authority;
    const clues = [
      { text: name, key: likeness(name), isOther: false, isLink: false },
      ...otherNamesOf(unit.values).map((text) => ({ text, key: likeness(text), isOther: true, isLink: false })),
      ...(unit.values.get('links') ?? [])
        .map(showValue)
        .map((text) => ({ text, key: `@${text.toLowerCase()}`, isOther: false, isLink: true })),
    ];
    const twins = new Set<Authority>([authority]);
    for (const { text, key, isOther, isLink } of clues) {
      const earlier = seen.get(`${kind} ${key}`) ?? [];
      // Many people share a courtesy name, so two other names prove nothing.
      const twin = earlier.find(
        (one) =>
          !twins.has(one.authority) && !(one.isOther && isOther) && (isLink || !areToldApart(one.authority, authority)),
      );
      seen.set(`${kind} ${key}`, [...earlier, { authority, isOther }]);
      if (!twin) continue;
      twins.add(twin.authority);
      reporter(problems, unit.file)(
        warning('duplicate-authority', { file: twin.authority.unit.file, isLink, text }),
        1,
      );
    }
  }
}
