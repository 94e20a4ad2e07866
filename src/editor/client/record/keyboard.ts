// Entering records without the mouse.
import { useLayoutEffect } from 'preact/hooks';
import { BOX } from '../controls/field.tsx';

/** Enter goes on to the next box, as it does in the systems that cataloguers know. */
export function advance(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const box = event.target as HTMLElement;
  if (
    event.key !== 'Enter' ||
    event.defaultPrevented ||
    event.isComposing ||
    event.shiftKey ||
    event.ctrlKey ||
    event.metaKey ||
    !box.matches(`${BOX}:not(.note)`)
  )
    return;
  event.preventDefault();
  const boxes = [...event.currentTarget.querySelectorAll<HTMLElement>(BOX)];
  boxes[boxes.indexOf(box) + 1]?.focus();
}

/** Ctrl+S saves, and Ctrl+Enter goes on to the next record too. */
export function useSaveKeys(save: (goesOn: boolean) => unknown): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || !['s', 'Enter'].includes(event.key) || document.querySelector('dialog'))
        return;
      event.preventDefault();
      save(event.key === 'Enter');
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });
}
