import { createHash } from 'node:crypto';

/** Named by its content, so that pages in different folders cannot collide. */
export function attachmentPath(href: string, content: Uint8Array): string {
  const hash = createHash('sha256').update(content).digest('hex').slice(0, 10);
  return `assets/${hash}/${decodeURI(href).split('/').at(-1) ?? ''}`;
}
