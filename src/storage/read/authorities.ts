import { join } from 'node:path';
import { addressOf, caseless } from '../../core/catalogue/address.ts';
import { describeAuthority } from '../../core/catalogue/authorities/describe-authority.ts';
import { reportDuplicateAuthorities } from '../../core/catalogue/authorities/duplicates.ts';
import { KINDS } from '../../core/catalogue/authorities/kinds.ts';
import { Register } from '../../core/catalogue/authorities/register.ts';
import type { Settings } from '../../core/catalogue/settings.ts';
import { error, reporter, warning, type Problem } from '../../core/problems/problem.ts';
import type { Scheme } from '../../core/schemes/scheme.ts';
import { listFolder, readYaml, YAML_NAME } from './files.ts';

export const AUTHORITIES_FOLDER = 'authorities';

/** Folders beneath a kind's own only group its files. */
function filesIn(root: string, folder: string, problems: Problem[]): string[] {
  return listFolder(root, folder, problems).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return filesIn(root, path, problems);
    if (YAML_NAME.test(path)) return [path];
    if (!/^readme\b/i.test(entry.name)) reporter(problems, path)(warning('authority-not-yaml'), 1);
    return [];
  });
}

export function readAuthorities(
  root: string,
  scheme: Scheme | undefined,
  settings: Settings,
  problems: Problem[],
): Register {
  const addresses = new Map<string, string>();
  const authorities = filesIn(root, AUTHORITIES_FOLDER, problems).flatMap((file) => {
    const kind = KINDS.find((one) => file.startsWith(`${AUTHORITIES_FOLDER}/${one}/`));
    if (!kind) reporter(problems, file)(error('authority-without-kind', { kinds: KINDS.join('/, ') }), 1);
    const node = kind && scheme && readYaml(join(root, file), reporter(problems, file));
    return (node ? describeAuthority(node, file, kind, scheme, settings, problems) : []).filter(({ unit }) => {
      const address = `${kind}/${caseless(addressOf(unit.identifier))}`;
      const twin = addresses.get(address);
      if (twin !== undefined) reporter(problems, file)(error('duplicate-authority-id', { twin }), 1);
      return twin === undefined && addresses.set(address, file);
    });
  });
  reportDuplicateAuthorities(authorities, problems);
  return new Register(authorities);
}
