// The words of the viewer, and of images that are not shown.
import type { Settings } from '../../core/catalogue/settings.ts';
import type { Label } from '../../core/text/label.ts';

export const IMAGE_WORDS = {
  images: { zh: '影像', en: 'Images' },
  media: { zh: '影音與文件', en: 'Recordings and documents' },
  showcase: { zh: '線上閱覽', en: 'See them online' },
  gallery: { zh: '圖像式', en: 'Gallery' },
  viewer: {
    zh: '影像瀏覽器。方向鍵翻頁或移動，+ 與 − 縮放，R 旋轉，F 全螢幕。',
    en: 'Viewer. Arrows turn or move the page, + and − zoom, R rotates, F fills the screen.',
  },
  pages: { zh: '各頁', en: 'Pages' },
  page: { zh: '頁次', en: 'Page' },
  previous: { zh: '上一頁', en: 'Previous page' },
  next: { zh: '下一頁', en: 'Next page' },
  out: { zh: '縮小', en: 'Zoom out' },
  in: { zh: '放大', en: 'Zoom in' },
  fit: { zh: '整頁', en: 'Whole page' },
  rotate: { zh: '旋轉', en: 'Rotate' },
  full: { zh: '全螢幕', en: 'Full screen' },
  link: { zh: '本頁連結', en: 'Link to this page' },
  file: { zh: '開啟圖檔', en: 'Open the image' },
  download: { zh: '下載', en: 'Download' },
  openPdf: { zh: '開啟 PDF', en: 'Open the PDF' },
  unreadable: { zh: '這個檔案目前無法顯示。', en: 'This file cannot be shown at present.' },
} as const satisfies Record<string, Label>;

export function whereToSee(
  { images, institution }: Settings,
  repository: string | undefined,
  areOthers: boolean,
): Label {
  const place = images?.reading_room;
  return {
    zh: `${areOthers ? '其餘' : ''}影像不在網路上開放。${place?.zh ?? `如需閱覽，請洽${repository ?? institution?.zh ?? '典藏單位'}。`}`,
    en: `The ${areOthers ? 'other ' : ''}images are not online. ${place?.en ?? `To see them, please ask ${repository ?? institution?.en ?? 'the archive'}.`}`,
  };
}
