// IIIF Presentation 3: a manifest for each unit with pictures, and collections that follow the tree.
import { htmlTag } from '../../i18n/languages.ts';
import { message, type Phrase } from '../../i18n/message.ts';
import { showValue } from '../../core/catalogue/value.ts';
import { unitFolder, urlPath } from '../../view/addresses.ts';
import {
  coverOf,
  hasPictures,
  iiifCollectionFile,
  imagesUrl,
  largestOf,
  manifestFile,
  sizePath,
  type PublishedImages,
  type PageImage,
  type Picture,
  type Size,
} from '../../view/published-images.ts';
import { shown } from '../../view/display.ts';
import { licenceOf, rightsOf } from '../../view/repository-and-rights.ts';
import type { OutputFolder } from '../../view/output-folder.ts';
import type { PublishedUnit, View } from '../../view/view.ts';
import { escapeMarkup } from '../../core/text/escape.ts';
import { shorten } from '../../core/text/shorten.ts';
import { annotationsFile, canvasPath, canvasSize, IIIF_CONTEXT } from './iiif-text.ts';

type Json = Record<string, unknown>;

/** Viewers read a value as HTML if it starts with `<`, and some whenever it has a tag. */
const asText = (text: string): string => (text.includes('<') ? `<span>${escapeMarkup(text)}</span>` : text);

class IiifWriter {
  readonly #view: View;
  readonly #publishedImages: PublishedImages;
  readonly #home: string;
  readonly #folder: OutputFolder;

  constructor(view: View, publishedImages: PublishedImages, home: string, folder: OutputFolder) {
    this.#view = view;
    this.#publishedImages = publishedImages;
    this.#home = home;
    this.#folder = folder;
  }

  #localized(phrase: Phrase): Json {
    const { translators } = this.#view.wording;
    return Object.fromEntries(translators.map((words) => [htmlTag(words.language), [words.text(phrase)]]));
  }

  #said(...texts: string[]): Json {
    const { language } = this.#view.settings;
    return { [/\d/.test(language) ? 'none' : language]: texts };
  }

  #image(picture: Picture, size: Size): Json {
    const images = imagesUrl(this.#publishedImages, this.#home);
    const service = [{ id: images + picture.id, type: 'ImageService3', profile: 'level0' }];
    return {
      id: images + sizePath(picture, size),
      type: 'Image',
      format: 'image/jpeg',
      width: size[0],
      height: size[1],
      service,
    };
  }

  /** Without a service, of which viewers would ask sizes that are not there. */
  #thumbnail(picture: Picture | undefined): Json[] | undefined {
    return picture && [{ ...this.#image(picture, picture.sizes[0]), service: undefined }];
  }

  #canvas(unit: PublishedUnit, { picture, caption, number }: PageImage, page: number, hasText: boolean): Json {
    const id = this.#home + urlPath(canvasPath(unit, page));
    const [width, height] = canvasSize(picture);
    const body = picture && this.#image(picture, largestOf(picture));
    const items = body ? [{ id: `${id}/image`, type: 'Annotation', motivation: 'painting', target: id, body }] : [];
    return {
      ...{ id, type: 'Canvas', label: { none: [caption ?? number ?? String(page)] }, width, height },
      thumbnail: this.#thumbnail(picture),
      items: [{ id: `${id}/page`, type: 'AnnotationPage', items }],
      annotations: hasText
        ? [{ id: this.#home + urlPath(annotationsFile(unit, page)), type: 'AnnotationPage' }]
        : undefined,
    };
  }

  /** Gives the reference by which a collection lists it. */
  #write(path: string, type: string, label: Json, rest: Json, thumbnail?: Json[]): Json {
    const reference = { id: this.#home + urlPath(path), type, label, thumbnail };
    this.#folder.write(path, JSON.stringify({ '@context': IIIF_CONTEXT, ...reference, ...rest }));
    return reference;
  }

  #homepage(unit: PublishedUnit): Json[] {
    return [
      {
        id: this.#home + urlPath(unitFolder(unit)),
        type: 'Text',
        format: 'text/html',
        label: this.#said(shorten(unit.title, 200)),
      },
    ];
  }

  #manifest(unit: PublishedUnit): Json {
    const path = manifestFile(unit);
    const pageImages = this.#publishedImages.pageImages.get(unit) ?? [];
    const withText = new Set(this.#publishedImages.texts.get(unit)?.pages.map(({ media, page }) => (media ? 0 : page)));
    const rendering = pageImages.flatMap(({ copy, kind, caption }) => {
      const type = kind === 'pdf' ? 'Text' : kind === 'audio' ? 'Sound' : 'Video';
      const id = imagesUrl(this.#publishedImages, this.#home) + copy?.path;
      return copy ? [{ id, type, format: copy.mediaType, label: { none: [caption ?? copy.mediaType] } }] : [];
    });
    const rest = {
      metadata: unit.level.detail
        .flatMap((reference) => shown(unit, reference) ?? [])
        .filter(({ field }) => field.role !== 'link')
        .map(({ label, values }) => ({
          label: this.#localized(label),
          value: this.#said(...values.map(showValue).map(asText)),
        })),
      requiredStatement: {
        label: this.#localized(message('site.rights')),
        value: this.#said(asText(rightsOf(this.#view, unit))),
      },
      rights: licenceOf(this.#view, unit)?.replace(/^https/, 'http'),
      viewingDirection: unit.scans?.isRightToLeft ? 'right-to-left' : 'left-to-right',
      homepage: this.#homepage(unit),
      partOf: [{ id: this.#home + urlPath(iiifCollectionFile(unit.parent)), type: 'Collection' }],
      rendering: rendering.length > 0 ? rendering : undefined,
      items: pageImages
        .filter(({ kind }) => kind === 'image')
        .map((pageImage, at) => this.#canvas(unit, pageImage, at + 1, withText.has(at + 1))),
    };
    return this.#write(
      path,
      'Manifest',
      this.#said(shorten(unit.title, 200)),
      rest,
      this.#thumbnail(coverOf(this.#publishedImages, unit)),
    );
  }

  #unit(unit: PublishedUnit): Json[] {
    const items = unit.children.flatMap((child) => this.#unit(child));
    const own = hasPictures(unit) ? [this.#manifest(unit)] : [];
    if (items.length === 0) return own;
    const rest = { homepage: this.#homepage(unit), items };
    return [...own, this.#write(iiifCollectionFile(unit), 'Collection', this.#said(shorten(unit.title, 200)), rest)];
  }

  writeAll(): void {
    const items = this.#view.collections.flatMap((top) => this.#unit(top));
    if (items.length > 0)
      this.#write(iiifCollectionFile(), 'Collection', this.#localized(this.#view.settings.title), { items });
  }
}

/** `home` is the site's whole URL. */
export function writeIiif(view: View, publishedImages: PublishedImages, home: string, folder: OutputFolder): void {
  new IiifWriter(view, publishedImages, home, folder).writeAll();
}
