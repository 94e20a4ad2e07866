// `theme/custom.css`, with the pictures, fonts and other stylesheets that it loads.
import { posix } from 'node:path';
import { THEME_FOLDER } from '../../../core/catalogue/folders.ts';
import type { ThemeFile } from '../../../core/catalogue/presentation/theme.ts';
import { error, reporter, warning, type Problem } from '../../../core/problems/problem.ts';
import { decodeText } from '../../../core/yaml/decode.ts';
import { readPlainFile } from './theme-files.ts';

const CUSTOM_CSS = `${THEME_FOLDER}/custom.css`;
const COMMENT_OR_ADDRESS =
  /\/\*[^]*?\*\/|@namespace[^;]*|(?:url\(|@import|image-set\()\s*(?:"([^"]*)"|'([^']*)')|url\(\s*([^\s"')]+)/gi;

function decoded(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

export function readCustomStyles(root: string, problems: Problem[]): ThemeFile[] {
  const files = new Map<string, Uint8Array>();
  const add = (file: string, content: Uint8Array): void => {
    const report = reporter(problems, file);
    const css = /\.css$/i.test(file) ? decodeText(content, report) : undefined;
    files.set(file, css === undefined ? content : Buffer.from(css));
    for (const { 1: double, 2: single, 3: bare, index } of css?.matchAll(COMMENT_OR_ADDRESS) ?? []) {
      const href = (double ?? single ?? bare ?? '').trim();
      const line = css?.slice(0, index).split('\n').length ?? 1;
      if (/^(?:https?:|\/\/)/i.test(href)) report(error('third-party-style', { href }), line);
      if (/^(?:$|[#/]|[a-z]+:)/i.test(href)) continue;
      const target = posix.join(posix.dirname(file), decoded(href.replace(/[?#].*/, '')));
      if (files.has(target)) continue;
      const loaded = target.startsWith(`${THEME_FOLDER}/`) ? readPlainFile(root, target) : undefined;
      if (loaded) add(target, loaded);
      else report(warning('missing-theme-file', { file: href }), line);
    }
  };
  const custom = readPlainFile(root, CUSTOM_CSS);
  if (custom) add(CUSTOM_CSS, custom);
  return [...files].map(([file, content]) => ({ file, content }));
}
