// The editor's page: the top bar, and the screen that the address names.
import { render, type VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { keepToken, reasonOf, useAnswer } from './ask.ts';
import { say, useLanguage, worded } from './language.ts';
import { Collections, Kinds, Problems } from './overview.tsx';
import { Alert } from './parts.tsx';
import { PendingScreen } from './pending/pending-screen.tsx';
import { RecordScreen } from './record/record-screen.tsx';
import { Reports } from './reports.tsx';
import { routeHref, useRoute } from './route.ts';
import { SessionContext, type Notice } from './session.ts';
import { Sidebar } from './tree.tsx';
import { VocabularyScreen, VocabularyList } from './vocabularies.tsx';
import { undoAndFollow } from './undo.ts';
import { BulkScreen, MergeScreen } from './bulk/bulk-screen.tsx';
import { ImportScreen } from './bulk/import-screen.tsx';
import { useDropToImport } from './bulk/dropped-file.ts';

const NOTICE_TIME = 6000;
const AREAS_OF_KINDS = ['authorities', 'storeroom'];

function Screen({ path, query }: { path: string; query: URLSearchParams }): VNode {
  const [area = '', ...names] = path.split('/');
  const given = (key: string): string | undefined => query.get(key) ?? undefined;
  if (area === 'new')
    return (
      <RecordScreen target={{ parent: given('parent') ?? '', kind: given('kind'), names: [] }} copy={given('copy')} />
    );
  if (area === 'vocabularies') return <VocabularyScreen name={names.join('/')} />;
  if (area === 'reports') return <Reports name={names.join('/')} />;
  if (area === 'pending') return <PendingScreen />;
  if (area === 'problems') return <Problems />;
  if (area === 'import') return <ImportScreen />;
  if (path === 'bulk/merge') return <MergeScreen id={given('id') ?? ''} />;
  if (area === 'bulk') return <BulkScreen id={given('id')} />;
  if (AREAS_OF_KINDS.includes(area) && names.length < 2) return <Kinds id={path} />;
  return names.length === 0 ? <Collections /> : <RecordScreen target={{ id: path }} />;
}

function Editor(): VNode {
  const { path, query, hash } = useRoute();
  const [revision, setRevision] = useState(0);
  const [visits, setVisits] = useState(0);
  const [notice, setNotice] = useState<Notice>();
  const [, setChosen] = useState('');
  const asked = useAnswer('session', {}, visits);
  // A failed request to the server must not close the open form.
  const [session, setSession] = useState(asked.answer);
  const pending = useAnswer('pending', session && {}, revision, revision && 1500).answer;
  const language = useLanguage(session);
  const tell = (told?: Notice): void => {
    setNotice(told);
    setRevision((old) => old + 1);
  };
  useDropToImport();
  useEffect(() => addEventListener('focus', () => setVisits((old) => old + 1)), []);
  useEffect(() => {
    if (asked.answer) setSession(asked.answer);
    if (asked.answer?.wasStale) tell();
  }, [asked.answer]);
  useEffect(() => {
    const timer = setTimeout(
      () => setNotice(undefined),
      notice?.ticket || notice?.isFailure ? 3 * NOTICE_TIME : NOTICE_TIME,
    );
    return () => clearTimeout(timer);
  }, [notice]);
  if (!session)
    return (
      <main>
        <Alert label={asked.failure} />
      </main>
    );

  const current = path === 'new' ? (query.get('parent') ?? '') : path;
  const [area = '', ...names] = current.split('/');
  const tabs = [
    ['records', say('editor.records')],
    ['authorities', say('editor.authorities')],
    ['storeroom', say('editor.storeroom')],
    ['vocabularies', say('editor.vocabularies')],
    ['bulk', say('editor.bulk.tab')],
    ['reports', say('editor.reports')],
    ['problems', say('editor.problems')],
    ['pending', say('editor.pending')],
  ] as const;
  const other = language === 'zh' ? 'en' : 'zh';
  const undo = (ticket: string): void =>
    void undoAndFollow(ticket).then(
      () => tell({ text: say('editor.undone') }),
      (cause: unknown) => tell({ text: worded(reasonOf(cause)), isFailure: true }),
    );
  document.title = `${worded(session.title)} · ${say('editor.tabTitle')}`;
  return (
    <SessionContext.Provider value={{ ...session, revision, tell }}>
      <header class="band">
        <strong>{worded(session.title)}</strong>
        <nav aria-label={say('editor.editor')}>
          {tabs.map(([one, word]) => (
            <a href={routeHref(one)} aria-current={one === area ? 'page' : undefined}>
              {word}
              {one === 'pending' && !!pending?.count && <span class="count">{pending.count}</span>}
            </a>
          ))}
        </nav>
        {session.user && (
          <span class="user">
            {session.user.name} · {worded(session.user.role)}
          </span>
        )}
        <button
          lang={other}
          onClick={() => {
            localStorage.setItem('language', other);
            setChosen(other);
          }}
        >
          {say('editor.otherLanguage')}
        </button>
      </header>
      {['records', ...AREAS_OF_KINDS].includes(area) && <Sidebar {...{ area, current }} />}
      {area === 'vocabularies' && <VocabularyList current={names.join('/')} />}
      <main>
        <Screen key={hash} {...{ path, query }} />
        <div class="toast" role="status">
          {notice && (
            <p>
              {notice.text}{' '}
              {notice.ticket !== undefined && (
                <button onClick={() => undo(notice.ticket ?? '')}>{say('editor.undo')}</button>
              )}
            </p>
          )}
        </div>
      </main>
    </SessionContext.Provider>
  );
}

keepToken();
render(<Editor />, document.body);
