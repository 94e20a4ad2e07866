import { join } from 'node:path';
import { STOREROOM_FOLDER } from '../../core/catalogue/folders.ts';
import type { Settings } from '../../core/catalogue/settings.ts';
import {
  describeStoreroomRecord,
  STOREROOM_KINDS,
  storeroomKindOf,
  type StoreroomRecord,
} from '../../core/catalogue/storeroom.ts';
import { reporter, warning, type Problem } from '../../core/problems/problem.ts';
import type { SchemeLibrary } from '../../core/schemes/library.ts';
import { filesUnder, readYaml, YAML_NAME } from './files.ts';

export function readStoreroom(
  root: string,
  schemes: SchemeLibrary,
  settings: Settings,
  problems: Problem[],
): StoreroomRecord[] {
  return filesUnder(root, STOREROOM_FOLDER, problems).flatMap((file) => {
    const report = reporter(problems, file);
    if (!YAML_NAME.test(file) || !storeroomKindOf(file)) {
      if (!/\/readme\b/i.test(file)) report(warning('stray-storeroom-file', { kinds: STOREROOM_KINDS.join('/, ') }), 1);
      return [];
    }
    const node = readYaml(join(root, file), report);
    return node && schemes.storeroom ? describeStoreroomRecord(node, file, schemes.storeroom, settings, problems) : [];
  });
}
