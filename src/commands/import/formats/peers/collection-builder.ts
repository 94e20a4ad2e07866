// CollectionBuilder's objects: a file or a video, with the text that describes it.
import { isFileName } from '../../columns/cell-profile.ts';
import { crosswalkOf } from '../ead/crosswalk.ts';
import type { RowReader } from './row-reader.ts';

const VIDEO_HOSTS = { youtubeid: 'https://www.youtube.com/watch?v=', vimeoid: 'https://vimeo.com/' };

export function readCollectionBuilderRow(row: RowReader): void {
  const { links } = crosswalkOf(row.level);
  // Its files lie in the folder `objects`, which can serve as the scans folder.
  const href = row.take('object_location', 'filename').replace(/^\/?objects\//, '');
  const title = row.take('image_alt_text', 'alt_text');
  row.put(links, href && { href, ...(title && { title }) });
  for (const [header, start] of Object.entries(VIDEO_HOSTS)) {
    const id = row.take(header);
    row.put(links, id && start + encodeURIComponent(id));
  }
  // The cell may name a file instead.
  const transcript = row.take('object_transcript');
  const isPath = isFileName(transcript) || /^\S+\.(txt|md|html?|csv)$/.test(transcript);
  row.put(
    row.level.fields.find(({ role }) => role === 'transcription'),
    isPath ? '' : transcript,
  );
}
