// How long the editor takes to answer its page, in a large catalogue kept in git.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Answer, Question } from '../../src/editor/client/ask.ts';
import type { Actions } from '../../src/editor/server/actions.ts';
import { report, spread, timed } from './figures.ts';
import { generateCatalogue, SHAPES } from './generate.ts';

const ROUNDS = 30;
const { values } = parseArgs({ options: { text: { type: 'string' }, records: { type: 'string', default: '31000' } } });
if (values.text === undefined)
  throw new Error('Give --text FILE, with lines of Chinese text from which to make records.');
const lines = readFileSync(values.text, 'utf8').split(/\r?\n/).filter(Boolean);

async function measure(root: string): Promise<void> {
  const editor = spawn(process.execPath, ['bin/fondsite.js', 'edit', root, '--port', '0'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const [[printed], start] = await timed(() => once(editor.stdout, 'data'));
    report('Start', `${start.toFixed(1)} s`);
    const { origin, hash } = new URL(String(printed));
    const times = new Map<string, number[]>();
    const ask = async <Name extends keyof Actions>(name: Name, question: Question<Name>): Promise<Answer<Name>> => {
      const headers = { origin, authorization: `Bearer ${hash.replace('#token=', '')}` };
      const [{ answer, error }, seconds] = await timed(async () =>
        (await fetch(`${origin}/api/${name}`, { method: 'POST', headers, body: JSON.stringify(question) })).json(),
      );
      if (error) throw new Error(JSON.stringify(error));
      times.set(name, [...(times.get(name) ?? []), seconds * 1000]);
      return answer;
    };
    for (let round = 0; round < ROUNDS; round++) {
      await ask('session', {});
      const { rows } = await ask('find', { text: lines[round * 7]?.slice(4, 6) ?? '' });
      const id = rows.find(({ children }) => children === 0)?.id;
      if (id === undefined) continue;
      await ask('children', { id: id.replace(/\/[^/]*$/, ''), around: id });
      const { version } = await ask('open', { target: { id } });
      const proposal = { target: { id }, version, changes: { audience: ['public'] } };
      for (const name of ['draft', 'preview', 'save'] as const) await ask(name, proposal);
    }
    await ask('pending', {});
    await ask('summary', {});
    for (const [name, own] of times) report(name, spread(own, 'ms'));
  } finally {
    editor.kill();
  }
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const shape of SHAPES) {
  console.log(`\n${values.records} records, ${shape}`);
  const root = mkdtempSync(join(tmpdir(), 'fondsite-bench-'));
  try {
    generateCatalogue(root, Number(values.records), lines, 1, shape);
    const author = ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.org', '-c', 'gc.auto=0'];
    for (const args of [
      ['init', '-q'],
      ['add', '-A'],
      [...author, 'commit', '-qm', 'Start'],
    ])
      execFileSync('git', args, { cwd: root });
    await measure(root);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
