// Files that are dropped or chosen, and their way to the server.
import type { VNode } from 'preact';

export interface EncodedFile {
  readonly name: string;
  /** In base 64. */
  readonly content: string;
}

export const encodedFile = (file: File): Promise<EncodedFile> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, content: String(reader.result).replace(/^.*,/, '') });
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });

/** Takes the drop for itself, so that nothing around the element does. */
export function takeFiles(event: DragEvent): File[] {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length > 0) {
    event.preventDefault();
    event.stopPropagation();
  }
  return files;
}

export const FileDrop = ({
  label,
  takesMany,
  onFiles,
}: {
  label: string;
  takesMany?: boolean;
  onFiles: (files: File[]) => void;
}): VNode => (
  <label class="drop">
    {label}
    <input
      type="file"
      multiple={takesMany}
      onChange={({ currentTarget }) => {
        onFiles([...(currentTarget.files ?? [])]);
        currentTarget.value = '';
      }}
    />
  </label>
);
