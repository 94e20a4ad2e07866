import { printable } from '../../core/problems/formats.ts';
import { figure } from '../../core/text/figure.ts';
import type { Language } from '../../core/text/label.ts';
import { shorten } from '../../core/text/shorten.ts';
import { SUMMARY_WORDS } from './summary-words.ts';
import type { Named, RecordChange, Summary } from './summary.ts';

/** GitHub shows no summary of more than a megabyte. */
const MARKDOWN_LIMITS = { named: 400, detailed: 60, text: 300 };

interface Layout {
  readonly limits?: typeof MARKDOWN_LIMITS;
  readonly text: (written: string) => string;
  readonly heading: (depth: number, words: string) => string;
  readonly table: (heads: readonly string[], rows: readonly (readonly string[])[]) => string;
}

const LAYOUTS = {
  text: {
    text: printable,
    heading: (depth, words) => (depth === 1 ? `\n${words}` : `- ${words}`),
    table: (_, rows) =>
      rows.map(([field, ...cells]) => `    ${field}: ${cells.map((cell) => `"${cell}"`).join(' → ')}`).join('\n'),
  },
  markdown: {
    limits: MARKDOWN_LIMITS,
    // In a code span nothing is markup, a link or a mention.
    text: (written) => {
      const line = printable(shorten(written, MARKDOWN_LIMITS.text)).trim().replaceAll('|', '｜');
      const fence = '`'.repeat(1 + Math.max(0, ...(line.match(/`+/g) ?? []).map(({ length }) => length)));
      return line === '' ? '' : `${fence} ${line} ${fence}`;
    },
    heading: (depth, words) => `\n${depth === 1 ? '###' : '####'} ${words}\n`,
    table: (heads, rows) =>
      [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
  },
} as const satisfies Record<string, Layout>;

export function writeSummary(summary: Summary, format: keyof typeof LAYOUTS, language: Language): string {
  const { text, heading, table, limits }: Layout = LAYOUTS[format];
  const say = (word: keyof typeof SUMMARY_WORDS): string => SUMMARY_WORDS[word][language];
  const name = ({ identifier, title }: Named): string =>
    text(title === identifier ? title : `${identifier} ${title}`.trim());
  const section = <Item>(
    title: string,
    items: readonly Item[],
    line: (item: Item) => string,
    most = Infinity,
  ): string[] =>
    items.length === 0
      ? []
      : [
          heading(1, `${title} (${figure(items.length)})`),
          ...items.slice(0, most).map(line),
          ...(items.length > most ? [`\n${say('more')}: ${figure(items.length - most)}`] : []),
        ];
  const records = (kind: 'added' | 'changed' | 'removed', sides: readonly ('before' | 'after')[]): string[] => {
    const described = (record: RecordChange): string => {
      const rows = record.fields.map((change) => [
        text(change.field[language]),
        ...sides.map((side) => text(change[side])),
      ]);
      const body =
        rows.length > 0
          ? table([say('field'), ...sides.map(say)], rows)
          : kind === 'changed'
            ? `  ${say('sameSense')}`
            : '';
      return `${heading(2, name(record))}\n${body}`;
    };
    return section(say(kind), summary[kind], described, limits?.detailed);
  };
  const lines = [
    ...section(
      `⚠ ${say('opened')}`,
      summary.opened,
      (one) =>
        `- ${say(one.what)}: ${name(one)}${one.fields ? ` (${text(one.fields.map((label) => label[language]).join(', '))})` : ''}`,
      limits?.named,
    ),
    ...section(say('closed'), summary.closed, (one) => `- ${name(one)}`, limits?.named),
    ...records('added', ['after']),
    ...records('changed', ['before', 'after']),
    ...records('removed', ['before']),
    ...section(say('others'), summary.others, (file) => `- ${text(file)}`, limits?.named),
  ];
  const lead = lines.length === 0 ? [say('nothing')] : summary.opened.length === 0 ? [say('nothingOpened')] : [];
  return `${[`${limits ? '## ' : ''}${say('title')}`, ...lead.map((line) => `\n${line}`), ...lines].join('\n')}\n`;
}
