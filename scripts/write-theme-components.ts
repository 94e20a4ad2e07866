// Writes `fondsite/components/`, through which a theme's Astro files use the site's own components.
import { mkdirSync, writeFileSync } from 'node:fs';
import { COMPONENTS } from '../src/core/catalogue/presentation/theme.ts';

const FOLDER = 'lib/theme/components';

const source = (name: string, props: string, given = 'Astro.props'): string => `---
import type * as Theme from 'fondsite/theme';

type Props = ${props};

const { fondsite } = Astro.locals as { fondsite: { renderDefault(name: string, props: object): Promise<string> } };
const html = await fondsite.renderDefault('${name}', ${given});
---

<Fragment set:html={html} />
`;

export function writeThemeComponents(): void {
  mkdirSync(FOLDER, { recursive: true });
  const write = (...parts: Parameters<typeof source>): void =>
    writeFileSync(`${FOLDER}/${parts[0]}.astro`, source(...parts));
  for (const name of COMPONENTS) write(name, 'Partial<Theme.FrameProps>');
  write('Text', '{ of: Theme.Translated | Record<string, string> | string | undefined }');
  const slots = "{ ...Astro.props, head: await Astro.slots.render('head'), body: await Astro.slots.render('default') }";
  write('Layout', '{ title?: Theme.Translated | string; description?: string }', slots);
}
