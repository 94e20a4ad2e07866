import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { setImmediate as pause } from 'node:timers/promises';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { listen } from '../../commands/serve/static-server.ts';
import { writeAssets } from '../../outputs/site/assets.ts';
import { clashKeysOf } from './session/clashes.ts';
import { EditorSession, type SessionOptions } from './session/editor-session.ts';
import { placesIn } from './session/place.ts';
import { foldedOf } from './find.ts';
import { PREVIEW_ROOT } from './preview.ts';
import { editorServer } from './server.ts';
import { themeAssets } from '../../outputs/site/identity.ts';

const USUAL_PORT = 4331;
const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<title>Fondsite</title><link rel="icon" href="data:,"><link rel="stylesheet" href="/editor.css"><script type="module" src="/editor.js"></script></html>`;

/** A preview runs no script. */
const NO_SITE_WORDS = { languages: [], tree: [], shared: [] };

export interface EditorOptions extends SessionOptions {
  readonly port?: number;
}

/** Folds every record's words between requests, so that the first search does not wait for it. */
async function warmUp({ store }: EditorSession, isOpen: () => boolean): Promise<void> {
  for (const [at, { unit }] of placesIn(store.records).entries()) {
    if (at % 200 === 0) await pause();
    if (!isOpen()) return;
    if (unit) void [foldedOf(unit), clashKeysOf(unit)];
  }
}

/** The address holds the token of this run after its `#`, which a browser sends to no server. */
export async function startEditor(
  root: string,
  options: EditorOptions = {},
): Promise<{ url: string; close: () => Promise<void> }> {
  const session = new EditorSession(root, options);
  const files = new Map<string, string | Uint8Array>([['/', PAGE]]);
  for (const name of ['editor.js', 'editor.css'])
    files.set(`/${name}`, readFileSync(new URL(`../compiled/${name}`, import.meta.url)));
  const theme = await themeAssets(session.store.reading.catalogue.presentation.theme);
  const assets = writeAssets(
    {
      write: (path, content) => void files.set(PREVIEW_ROOT + path, content),
    },
    NO_SITE_WORDS,
    theme,
  );
  const token = randomBytes(24).toString('base64url');
  const server = editorServer({ session, assets: { folder: assets, identity: theme.identity }, token, files });
  const port = await listen(server, options.port ?? USUAL_PORT, options.port === undefined).catch((cause: unknown) => {
    throw new Refusal('call', message('refusal.portUnusable', { port: options.port }), { cause });
  });
  void warmUp(session, () => server.listening);
  return {
    url: `http://127.0.0.1:${port}/#token=${token}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
