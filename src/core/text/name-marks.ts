// Cataloguers mark a personal name inside a sentence: 總統{#蔣經國#}主持典禮.
const MARKED_NAME = /\{#((?:(?!\{#|#\}).)*)#\}/gs;
const MARK = /\{#|#\}/g;

export interface TextSegment {
  readonly text: string;
  readonly isName: boolean;
}

export function withoutNameMarks(text: string): string {
  return text.includes('#') ? text.replace(MARK, '') : text;
}

export function splitAtNames(text: string): TextSegment[] {
  return text
    .split(MARKED_NAME)
    .map((piece, index) => ({ text: withoutNameMarks(piece), isName: index % 2 === 1 }))
    .filter((stretch) => stretch.text !== '');
}

export function hasUnpairedMark(text: string): boolean {
  return text.includes('#') && /\{#|#\}/.test(text.replace(MARKED_NAME, ''));
}
