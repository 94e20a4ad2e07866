// Reads a reader's request, as an e-mail or copied from the slip, for a movement. Their name is not kept.
import type { CatalogueStore } from './session/catalogue-store.ts';
import { collectionOf, type Place, placesIn } from './session/place.ts';
import { Translator } from '../../i18n/translator.ts';
import { unitKey } from '../../view/addresses.ts';
import { unitNamer } from './referrers.ts';

export interface ReadSlip {
  readonly records: readonly string[];
  readonly ticket?: string;
}

const RECORD_ADDRESS = /\/records\/([^\s/]+(?:\/[^\s/]+(?=\/))?)/g;
const TICKET = /^\s*[:：]?\s*([A-Za-z]{0,3}[-/]?\d[\d./-]*[A-Za-z]?)\s*$/;

function decodedKey(key: string): string {
  try {
    return decodeURIComponent(key);
  } catch {
    return key;
  }
}

function ticketIn(text: string, { reading }: CatalogueStore): string | undefined {
  const { translations } = reading.catalogue;
  const labels = Object.keys(translations).map((language) =>
    new Translator(translations, language).say('slip.blank.card'),
  );
  const lines = text
    .normalize('NFKC')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  for (const [at, line] of lines.entries()) {
    const label = labels.find((one) => line.startsWith(one.normalize('NFKC')));
    const ticket = label && TICKET.exec(line.slice(label.length) || (lines[at + 1] ?? ''))?.[1];
    if (ticket) return ticket;
  }
  return undefined;
}

export function readSlip(store: CatalogueStore, text: string): ReadSlip {
  const units = placesIn(store.records).flatMap((place) =>
    place.unit ? [[unitKey({ collection: collectionOf(place), address: place.unit.address }), place] as const] : [],
  );
  const byKey = new Map([
    ...units.flatMap(([, place]) => place.unit?.movedFrom.map((key) => [key, place] as const) ?? []),
    ...units,
  ]);
  const linked = [...text.matchAll(RECORD_ADDRESS)].flatMap(([, key = '']) => byKey.get(decodedKey(key)) ?? []);
  const namer = unitNamer(store);
  // A printed slip has no addresses. Each of its rows starts with a serial number and a call number.
  const inRow = (line: string): Place[] => {
    const cells = line.replace(/^\s*(?:-|\d+(?=\t))\s*/, '').split(/\t| · |[,，、] ?/);
    const found = namer(cells[0]?.trim() ?? '', store.records);
    return found.length === 1 ? found : [];
  };
  const places = new Set(linked.length > 0 ? linked : text.split('\n').flatMap(inRow));
  const codeOf = (place: Place): string => {
    const code = place.unit?.identifier ?? '';
    return namer(code, store.records).length === 1 ? code : `${collectionOf(place)}/${code}`;
  };
  return { records: [...places].map(codeOf), ticket: ticketIn(text, store) };
}
