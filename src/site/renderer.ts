// The entry of the bundle that `astro build` makes. The build calls it once for each page.
import { createApp } from 'astro/app/entrypoint';
import type { Render } from './request.ts';

const app = createApp({ streaming: false });

export const render: Render = async (route, request) => {
  const response = await app.render(new Request(`http://localhost${route}`), { locals: { request } });
  if (!response.ok) throw new Error(`The page /${request.path} could not be rendered.`);
  return response.text();
};
