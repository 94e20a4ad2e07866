// A table or a finding aid can be dropped anywhere on the editor.
import { useEffect } from 'preact/hooks';
import { takeFiles } from '../controls/file-drop.tsx';
import { routeHref } from '../route.ts';

/** Waits here for the import screen to open. */
export const droppedFile: { file?: File } = {};

export const isImportable = ({ name }: File): boolean => /\.(csv|tsv|tab|txt|xls[xm]?|ods|xml|ead)$/i.test(name);

/** Without this, the browser would leave the editor to show the file. */
export function useDropToImport(): void {
  useEffect(() => {
    addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
    addEventListener('drop', (event) => {
      droppedFile.file = takeFiles(event).find(isImportable);
      if (droppedFile.file) location.hash = routeHref('import', { at: String(Date.now()) });
    });
  }, []);
}
