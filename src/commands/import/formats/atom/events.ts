// AtoM's events: parallel lists of types, dates and actors. Only some of them are the making of the records.
import { statedDate } from '../../hierarchy/components/stated-date.ts';
import { folded } from '../../restrictions/words.ts';

export interface AtomEvent {
  /** In English, as a date's kind. Empty for creation. */
  readonly kind: string;
  readonly date: string;
  /** Without its kind. */
  readonly wording: string;
  readonly actor: string;
  /** The actor's, as a MARC relator where there is one. */
  readonly role: string;
}

/** The beginnings of each type's name in AtoM's languages, and its actor's role. */
const TYPES: readonly (readonly [kind: string, names: RegExp, role: string])[] = [
  ['', /^(?:$|crea|cria|produc|produz|entsteh|erstell|anlage|vervaardig|作成|形成|创建|生产|생산)/, ''],
  ['custody', /^(?:custod|garde|conserva|verwahr|aufbewahr|bewaring|beheer|保管|보관)/, 'custodian'],
  ['accumulation', /^(?:ac+umul|akkumul|蓄積|积累)/, 'accumulator'],
  ['collection', /^(?:collect|colec|recole|sammlung|raccolta|verzamel|収集|收集|수집)/, 'col'],
  ['publication', /^(?:pub+lic|veroffentlich|uitgave|出版|발행)/, 'pbl'],
  ['contribution', /^(?:contribu|mitwirk|bijdrage|寄与)/, 'ctb'],
  ['reproduction', /^(?:reprodu|riprodu|複製|复制)/, 'reproducer'],
  ['distribution', /^(?:distribu|vertrieb|verspreid)/, 'dst'],
  ['broadcast', /^(?:broadcast|diffusion|radiodif|transmis|sendung|uitzend|放送)/, 'brd'],
  ['manufacturing', /^(?:manufact|fabrica|fabbrica|herstell)/, 'mfr'],
];

/** `|` parts values, and `NULL` holds the place of one that is missing. */
export const piecesOf = (cell: string): string[] =>
  cell === '' ? [] : cell.split('|').map((piece) => (piece.trim() === 'NULL' ? '' : piece.trim()));

export function eventsIn(cell: (name: string) => string): AtomEvent[] {
  const lists = ['eventtypes', 'eventdates', 'eventstartdates', 'eventenddates', 'eventactors'].map((name) =>
    piecesOf(cell(name)),
  );
  return Array.from({ length: Math.max(...lists.map(({ length }) => length)) }, (_, at) => {
    const [type = '', written = '', start, end, actor = ''] = lists.map((list) => list[at]);
    const [kind, , role] = TYPES.find(([, names]) => names.test(folded(type))) ?? [type, undefined, type];
    const ends = [start, end].filter(Boolean);
    const wording = written || ends.map((day) => day?.replace(/(-00)+$/, '')).join(' – ');
    return { kind, role, actor, wording, date: statedDate(written, ends.join('~'), { kind: kind || undefined }) };
  });
}
