// Tries the layouts from the plainest, until the site is within its host's limits.
import { Refusal } from '../../../core/problems/refusal.ts';
import { listOf, message } from '../../../i18n/message.ts';
import { LAYOUT_NAMES, LAYOUTS, type LayoutName } from '../../../view/layouts.ts';
import type { View } from '../../../view/view.ts';
import type { Extent } from '../extent.ts';
import { breaches, HOSTS, sizeInWords, type Host, type HostName, type SiteSize } from './hosts.ts';
import { leastSizeOf } from './least-size.ts';
import { certain } from '../../../core/text/certain.ts';

export interface LayoutOptions {
  readonly host?: HostName;
  /** Overrules the choice for the host. */
  readonly layout?: LayoutName;
  /** False leaves out each record's own XML files, whatever the catalogue's settings say. */
  readonly recordFiles?: boolean;
}

export function refuseUnknownChoices({ host, layout }: LayoutOptions): void {
  for (const [written, known] of [
    [host, HOSTS],
    [layout, LAYOUTS],
  ] as const)
    if (written !== undefined && !Object.hasOwn(known, written))
      throw new Refusal('call', message('refusal.notAChoice', { written, choices: Object.keys(known).join(', ') }));
}

export function laidOut(view: View, name: LayoutName, { recordFiles }: LayoutOptions): View {
  const layout = LAYOUTS[name];
  const hasRecordFiles = view.settings.record_files && recordFiles !== false && layout.hasRecordFiles;
  return { ...view, layout, settings: { ...view.settings, record_files: hasRecordFiles } };
}

/** No layout changes the images. */
function withImages(size: SiteSize, tried: Extent | undefined): SiteSize {
  if (!tried) return size;
  const { files, bytes } = size;
  return { ...size, files: files + tried.imageFiles, bytes: bytes + tried.imageBytes, largest: tried.largestImage };
}

/** `build` makes the site under a layout and gives its size. The one that fits is the last that it is called with. */
export async function chooseLayout(
  view: View,
  options: LayoutOptions,
  build: (view: View) => Promise<Extent | undefined>,
): Promise<LayoutName> {
  if (!options.host) {
    const layout = options.layout ?? 'plain';
    await build(laidOut(view, layout, options));
    return layout;
  }
  const host: Host = HOSTS[options.host];
  // Where the settings leave the records' files out, the first two layouts are the same.
  const isLeanPlain = !laidOut(view, 'plain', options).settings.record_files;
  const names = options.layout ? [options.layout] : LAYOUT_NAMES.filter((name) => name !== 'lean' || !isLeanPlain);
  let tried: Extent | undefined;
  let last: { size: SiteSize; layout: LayoutName; isEstimate: boolean } | undefined;
  for (const layout of names) {
    const own = laidOut(view, layout, options);
    last = { size: withImages(leastSizeOf(own), tried), layout, isEstimate: true };
    if (breaches(host, last.size).length > 0) continue;
    tried = await build(own);
    if (!tried || breaches(host, tried).length === 0) return layout;
    last = { size: tried, layout, isEstimate: false };
  }
  const { size, ...rest } = certain(last, 'a layout that was tried');
  const limits = listOf(breaches(host, size), message('list.and'));
  const hasImages = (tried?.imageFiles ?? 0) > 0;
  throw new Refusal(
    'input',
    message('refusal.noLayoutFits', { ...rest, host: host.name, limits, size: sizeInWords(size), hasImages }),
  );
}
