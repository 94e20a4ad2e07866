// The pages with Astro's own runtime, to compare with the one that the package ships.
import { createApp } from 'astro/app/entrypoint';

const app = createApp({ streaming: false });

export const renderRoute = async (route, request) => {
  const response = await app.render(new Request(`http://localhost${route}`), { locals: { request } });
  if (!response.ok) throw new Error(`The page /${request.path} could not be rendered.`);
  return response.text();
};
