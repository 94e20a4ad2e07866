// The entry of the bundle that `astro build` makes. The build calls it once for each page.
/// <reference types="astro/client" />
import type { CompiledPages, Render } from './request.ts';
import { renderPage, renderPart, type CompiledComponent } from './template-runtime.ts';
import RecordCard from './components/RecordCard.astro';
import CollectionCard from './components/CollectionCard.astro';

const files = import.meta.glob<CompiledComponent>('./pages/**/*.astro', { eager: true, import: 'default' });
const pages = new Map(
  Object.entries(files).map(([file, page]) => [file.replace(/^\.\/pages|(\/index)?\.astro$/g, '') + '/', page]),
);

export const renderRoute: Render = async (route, request) => {
  const page = pages.get(route);
  if (!page) throw new Error(`There is no page for the route ${route}.`);
  return renderPage(page, { request });
};

/** For a theme, which may show any record's card on any page. */
export const renderCard: CompiledPages['renderCard'] = (name, unit, request) =>
  renderPart(
    (name === 'RecordCard' ? RecordCard : CollectionCard) as unknown as CompiledComponent,
    { unit, heading: 'h3' },
    { request },
  );
