import type { Template } from './message.ts';
import { compileTemplate, hasParams } from './translator.ts';

type Elements = Exclude<Template, string>;

/** The types of the parser's elements that name no parameter: plain text, and `#` in a plural. */
const LITERAL = 0;
const POUND = 7;

function namesWithin(elements: Elements): string[] {
  return elements.flatMap((element) => {
    if (element.type === LITERAL || element.type === POUND) return [];
    const options = 'options' in element ? Object.values(element.options) : [];
    return [element.value, ...options.flatMap(({ value }) => namesWithin(value))];
  });
}

/** The parameters that a message uses. It throws if the message is not ICU MessageFormat. */
export function paramsOf(template: string, language: string): string[] {
  return hasParams(template) ? [...new Set(namesWithin(compileTemplate(template, language).getAst()))] : [];
}
