import type { Translator } from '../../i18n/translator.ts';
import type { MessageCode } from '../../i18n/message.ts';
import { printable } from '../../core/problems/formats.ts';
import { figure } from '../../core/text/figure.ts';
import { shorten } from '../../core/text/shorten.ts';
import type { Named, RecordChange, Summary } from './summary.ts';

/** GitHub shows no summary of more than a megabyte. */
const MARKDOWN_LIMITS = { named: 400, detailed: 60, text: 300 };

type WordOf<Code> = Code extends `changes.${infer Word}` ? Word : never;
type SummaryWord = WordOf<MessageCode>;

interface Layout {
  readonly limits?: typeof MARKDOWN_LIMITS;
  readonly text: (written: string) => string;
  readonly heading: (depth: number, title: string) => string;
  readonly table: (heads: readonly string[], rows: readonly (readonly string[])[]) => string;
}

const LAYOUTS = {
  text: {
    text: printable,
    heading: (depth, title) => (depth === 1 ? `\n${title}` : `- ${title}`),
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
    heading: (depth, title) => `\n${depth === 1 ? '###' : '####'} ${title}\n`,
    table: (heads, rows) =>
      [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
  },
} as const satisfies Record<string, Layout>;

export function writeSummary(summary: Summary, format: keyof typeof LAYOUTS, words: Translator): string {
  const { text, heading, table, limits }: Layout = LAYOUTS[format];
  const say = (word: SummaryWord): string => words.say(`changes.${word}`);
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
        text(words.text(change.field)),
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
        `- ${say(one.what)}: ${name(one)}${one.fields ? ` (${text(one.fields.map((label) => words.text(label)).join(', '))})` : ''}`,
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
