// The browser would restore the scroll position before the results are drawn, so each history entry keeps its own.
const PAUSE_IN_SCROLLING = 150;

let isRestoring = false;
let pause: ReturnType<typeof setTimeout> | undefined;

export function keepScroll(): void {
  clearTimeout(pause);
  if (!isRestoring) history.replaceState({ scrollY }, '');
}

export async function restoreScroll(drawing: Promise<void>): Promise<void> {
  const { scrollY: top } = (history.state ?? {}) as { scrollY?: number };
  isRestoring = true;
  await drawing;
  if (top !== undefined) scrollTo({ top, behavior: 'instant' });
  isRestoring = false;
}

history.scrollRestoration = 'manual';
addEventListener('click', keepScroll, { capture: true });
addEventListener('scroll', () => {
  clearTimeout(pause);
  pause = setTimeout(keepScroll, PAUSE_IN_SCROLLING);
});
