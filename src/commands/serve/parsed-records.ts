// Keeps each record's parsed YAML while its file is untouched, so that after an edit only that one is read.
import { statSync } from 'node:fs';
import type { ProblemSink } from '../../core/problems/problem.ts';
import { readYaml, type ReadYaml } from '../../storage/read/files.ts';
import type { MapNode } from '../../core/yaml/node.ts';

/** A file system's clock is coarse, so a file this new could change again under the same time. */
const SETTLED_AFTER = 2500;

interface Parsed {
  readonly changed: number;
  readonly size: number;
  readonly ino: number;
  readonly node: MapNode;
  /** The last pass that asked for it. */
  pass: number;
}

export class ParsedRecords {
  #pass = 0;
  readonly #known = new Map<string, Parsed>();

  /** A reader for one pass over the catalogue. `names` are those of all the files changed since the last, if known. */
  reader(names?: ReadonlySet<string>): ReadYaml {
    const known = this.#known;
    const pass = ++this.#pass;
    const settled = Date.now() - SETTLED_AFTER;
    known.forEach((parsed, path) => parsed.pass < pass - 1 && known.delete(path));
    return (path, report) => {
      const before = known.get(path);
      if (before?.pass === pass - 1 && names && !names.has(path.slice(path.lastIndexOf('/') + 1))) {
        before.pass = pass;
        return before.node;
      }
      let stats;
      try {
        stats = statSync(path);
      } catch {
        return readYaml(path, report);
      }
      const { ctimeMs: changed, size, ino } = stats;
      if (before?.changed === changed && before.size === size && before.ino === ino) {
        before.pass = pass;
        return before.node;
      }
      known.delete(path);
      let isClean = true;
      const node = readYaml(path, (...fault: Parameters<ProblemSink>) => {
        isClean = false;
        report(...fault);
      });
      if (node && isClean && changed < settled) known.set(path, { changed, size, ino, node, pass });
      return node;
    };
  }
}
