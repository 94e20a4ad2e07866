// The commands that make a site. Each gives its exit status, and loads only the code that it needs.
import type { Command } from 'commander';
import type { BuildOptions } from '../commands/build-site/build-site.ts';
import type { MergeOptions } from '../commands/build-site/merge-parts.ts';
import type { ImagesOptions } from '../commands/build-site/write-images.ts';
import { plural, tally } from '../core/problems/formats.ts';
import { hasErrors } from '../core/problems/problem.ts';
import type { ServeOptions } from '../commands/serve/serve-catalogue.ts';
import { figure } from '../core/text/figure.ts';
import { explain } from '../core/problems/explain.ts';
import { hostReport } from './host-report.ts';
import { audience, cache, catalogue, readPort, scans, type Action } from './options.ts';
import { commandLine, message, result, showProblems } from './print.ts';
import { progressBar } from './progress-bar.ts';
import { withV8Flags } from './v8-flags.ts';

/** Prints a build's problems, and gives what it came to. */
function summarise(
  root: string,
  { problems, published, withheld }: Parameters<ServeOptions['onBuild']>[0],
): string | undefined {
  showProblems(root, problems);
  if (!hasErrors(problems))
    return `${plural(published, 'unit')}${withheld > 0 ? ` (${figure(withheld)} withheld)` : ''}`;
  message(`The site was not built: ${tally(problems)}.\n`);
  return undefined;
}

const STAFF_WARNING = 'This is the staff edition. It holds restricted records: do not publish it.\n';

const onWait = (folder: string): void =>
  message(`Waiting for another build of this site. If none is running, delete ${folder}\n`);

async function build(root: string, options: BuildOptions): Promise<number> {
  const { buildSite } = await import('../commands/build-site/build-site.ts');
  const built = await buildSite(root, { ...options, onWait, progress: withV8Flags(progressBar()) });
  const summary = summarise(root, built);
  if (summary === undefined) return 1;
  result(`Built ${options.shard === undefined ? '' : `part ${options.shard} of `}${summary} into ${built.out}\n`);
  if (options.audience === 'staff') message(STAFF_WARNING);
  else if (!built.knowsUrl)
    message('Give --base-url to add the sitemap, the lists for harvesters, IIIF and the social cards.\n');
  if (options.shard !== undefined) message(`Join all the parts with: ${commandLine('merge')} PART... --out SITE\n`);
  else if (options.audience !== 'staff') message(hostReport(built));
  return 0;
}

async function merge(parts: string[], options: MergeOptions): Promise<number> {
  const { mergeParts } = await import('../commands/build-site/merge-parts.ts');
  const merged = await mergeParts(parts, { ...options, onWait, progress: progressBar() });
  result(`Merged ${plural(parts.length, 'part')}, with ${plural(merged.published, 'unit')}, into ${merged.out}\n`);
  message(merged.audience === 'staff' ? STAFF_WARNING : hostReport(merged));
  return 0;
}

async function images(root: string, options: ImagesOptions): Promise<number> {
  const { prepareImages } = await import('../commands/build-site/write-images.ts');
  const { problems, masters, read, cache } = await prepareImages(root, { ...options, progress: progressBar() });
  showProblems(root, problems);
  if (hasErrors(problems)) {
    message(`No images were made: ${tally(problems)}.\n`);
    return 1;
  }
  result(
    `Prepared ${plural(masters, 'scan')} in ${cache}: ${figure(read)} read, ${figure(masters - read)} unchanged\n`,
  );
  return 0;
}

async function serve(
  root: string,
  options: Pick<ServeOptions, 'port' | 'audience' | 'scans' | 'cache'>,
): Promise<number> {
  const { serveCatalogue } = await import('../commands/serve/serve-catalogue.ts');
  const preview = await serveCatalogue(root, {
    ...options,
    progress: progressBar(),
    onFailure: (cause) => message(explain(cause).text),
    onBuild: (built) => {
      const summary = summarise(root, built);
      if (summary !== undefined) message(`Built ${summary}.\n`);
    },
  });
  if (!preview) return 1;
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  result(`${preview.url}\n`);
  message('The site is rebuilt when a file changes. Press Ctrl+C to stop.\n');
  await stopped;
  await preview.close();
  return 0;
}

export function addSiteCommands(program: Command, action: Action): void {
  program
    .command('build')
    .description('check a catalogue, then write its site, or what has changed of it')
    .addArgument(catalogue())
    .option('--out <folder>', 'a new folder, or one that an earlier build made (default: dist, or dist-staff)')
    .option('--base-url <url>', 'where the site will be served, for citations and harvesters; links work without it')
    .option('--no-record-files', "leave out each record's own EAD, MARCXML and Dublin Core, for hosts that limit files")
    .addOption(audience())
    .addOption(scans())
    .addOption(cache())
    .option('--images-out <folder>', 'put the images in a folder of their own, for an object store')
    .option('--images-url <url>', 'where that folder will be served')
    .option('--shard <I/N>', 'only part I of N, on one of several machines; "fondsite merge" joins the parts')
    .action(action(build));
  program
    .command('merge')
    .description('join the parts that "build --shard" wrote into the whole site')
    .argument('<PART...>', "every part's folder, in any order")
    .option('--out <folder>', 'a new folder, or one that an earlier build made (default: dist, or dist-staff)')
    .action(action(merge));
  program
    .command('images')
    .description('make the derived images ahead of a build, perhaps on several machines')
    .addArgument(catalogue())
    .option('--shard <I/N>', 'only part I of N; copy the N caches into one before the build')
    .addOption(audience())
    .addOption(scans())
    .addOption(cache())
    .action(action(images));
  program
    .command('serve')
    .description('serve the site on this machine, and show each change at once')
    .addArgument(catalogue())
    .option('--port <number>', 'the port (default: 4321, or the next that is free)', readPort)
    .addOption(audience())
    .addOption(scans())
    .addOption(cache())
    .action(action(serve));
}
