// The commands that make a site. Each gives its exit status, and loads only the code that it needs.
import { Option, type Command } from 'commander';
import { say } from './language.ts';
import type { BuildOptions } from '../commands/build-site/build-site.ts';
import type { MergeOptions } from '../commands/build-site/merge-parts.ts';
import type { ImagesOptions } from '../commands/build-site/write-images.ts';
import { tally } from '../core/problems/formats.ts';
import { hasErrors } from '../core/problems/problem.ts';
import type { PreviewServer, ServeOptions } from '../commands/serve/serve-catalogue.ts';
import { fitsFreeHosts, hostReport } from './host-report.ts';
import { audience, cache, catalogue, readPort, scans, type Action } from './options.ts';
import { commandLine, notify, result, showProblems, tell, tellFailure } from './print.ts';
import { progressBar } from './progress-bar.ts';
import type { OcrOptions } from '../commands/ocr/make-text.ts';
import { HOSTS, sizeInWords } from '../commands/build-site/hosts/hosts.ts';
import { OAI_PORT } from '../commands/build-site/hosts/nginx.ts';
import { message, type Message } from '../i18n/message.ts';
import { LAYOUT_NAMES } from '../view/layouts.ts';

/** Prints a build's problems, and returns its summary line. */
function summarise(
  root: string,
  { problems, published, withheld }: Parameters<ServeOptions['onBuild']>[0],
): string | undefined {
  showProblems(root, problems);
  if (!hasErrors(problems)) return say('cli.build.units', { published, withheld });
  tell('cli.build.failed', { problems: tally(problems) });
  return undefined;
}

const onWait = (folder: string): void => tell('cli.build.waiting', { folder });

const onNoPrevious = ({ code, params }: Message): void => tell(code, params);

async function build(root: string, options: BuildOptions): Promise<number> {
  const { buildSite } = await import('../commands/build-site/build-site.ts');
  const built = await buildSite(root, { ...options, onWait, onNoPrevious, progress: progressBar() });
  const summary = summarise(root, built);
  if (summary === undefined) return 1;
  result(
    `${say('cli.build.done', { isPart: options.shard !== undefined, shard: options.shard, summary, out: built.out })}\n`,
  );
  if (options.audience === 'staff') tell('cli.build.forStaff');
  else if (!built.knowsUrl) tell('cli.build.noBaseUrl');
  if (options.shard !== undefined) tell('cli.build.joinParts', { command: commandLine('merge') });
  else if (options.host && built.layout)
    tell('cli.host.fits', {
      host: HOSTS[options.host].name,
      size: sizeInWords(built),
      layout: message(`cli.layout.${built.layout}`),
    });
  else if (options.audience !== 'staff') {
    notify(hostReport(built));
    if (!fitsFreeHosts(built)) tell('cli.host.useHost');
  }
  return 0;
}

async function merge(parts: string[], options: MergeOptions): Promise<number> {
  const { mergeParts } = await import('../commands/build-site/merge-parts.ts');
  const merged = await mergeParts(parts, { ...options, onWait, onNoPrevious, progress: progressBar() });
  result(`${say('cli.merge.done', { count: parts.length, published: merged.published, out: merged.out })}\n`);
  if (merged.audience === 'staff') tell('cli.build.forStaff');
  else notify(hostReport(merged));
  return 0;
}

async function images(root: string, options: ImagesOptions): Promise<number> {
  const { prepareImages } = await import('../commands/build-site/write-images.ts');
  const { problems, masters, read, cache, pruned } = await prepareImages(root, { ...options, progress: progressBar() });
  showProblems(root, problems);
  if (hasErrors(problems)) {
    tell('cli.images.failed', { problems: tally(problems) });
    return 1;
  }
  result(`${say('cli.images.done', { masters, cache, read, unchanged: masters - read })}\n`);
  if (options.prune) tell('cli.images.pruned', { count: pruned });
  return 0;
}

async function ocr(root: string, options: OcrOptions): Promise<number> {
  const { makeText } = await import('../commands/ocr/make-text.ts');
  const { problems, made, kept } = await makeText(root, { ...options, progress: progressBar() });
  showProblems(root, problems);
  if (hasErrors(problems)) {
    tell('cli.ocr.failed', { problems: tally(problems) });
    return 1;
  }
  result(`${say('cli.ocr.done', { made, kept })}\n`);
  return 0;
}

async function untilStopped(server: PreviewServer, running: 'cli.serve.running' | 'cli.oai.running'): Promise<number> {
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  result(`${server.url}\n`);
  tell(running);
  await stopped;
  await server.close();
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
    onFailure: (cause) => void tellFailure(cause),
    onBuild: (built) => {
      const summary = summarise(root, built);
      if (summary !== undefined) tell('cli.serve.built', { summary });
    },
  });
  if (!preview) return 1;
  return untilStopped(preview, 'cli.serve.running');
}

async function oai(site: string, { port }: { port: number }): Promise<number> {
  const { serveOai } = await import('../commands/serve/oai-server.ts');
  return untilStopped(await serveOai(site, port, tellFailure), 'cli.oai.running');
}

export function addSiteCommands(program: Command, action: Action): void {
  program
    .command('build')
    .description(say('help.build'))
    .addArgument(catalogue())
    .option('--out <folder>', say('help.build.out'))
    .option('--base-url <url>', say('help.build.baseUrl'))
    .option('--fallback-url <url>', say('help.build.fallbackUrl'))
    .addOption(new Option('--host <name>', say('help.build.host')).choices(Object.keys(HOSTS)))
    .addOption(new Option('--layout <name>', say('help.build.layout')).choices(LAYOUT_NAMES))
    .option('--previous [site]', say('help.build.previous'))
    .option('--no-record-files', say('help.build.noRecordFiles'))
    .addOption(audience())
    .addOption(scans())
    .addOption(cache())
    .option('--images-out <folder>', say('help.build.imagesOut'))
    .option('--images-url <url>', say('help.build.imagesUrl'))
    .option('--shard <I/N>', say('help.build.shard'))
    .action(action(build));
  program
    .command('merge')
    .description(say('help.merge'))
    .argument('<PART...>', say('help.merge.parts'))
    .option('--out <folder>', say('help.build.out'))
    .option('--previous [site]', say('help.build.previous'))
    .action(action(merge));
  program
    .command('images')
    .description(say('help.images'))
    .addArgument(catalogue())
    .option('--shard <I/N>', say('help.images.shard'))
    .option('--prune', say('help.images.prune'))
    .addOption(audience())
    .addOption(scans())
    .addOption(cache())
    .action(action(images));
  program
    .command('ocr')
    .description(say('help.ocr'))
    .addArgument(catalogue())
    .option('--language <names>', say('help.ocr.language'))
    .addOption(
      new Option('--direction <way>', say('help.ocr.direction'))
        .choices(['auto', 'horizontal', 'vertical'])
        .default('auto'),
    )
    .addOption(scans())
    .addOption(cache())
    .action(action(ocr));
  program
    .command('serve')
    .description(say('help.serve'))
    .addArgument(catalogue())
    .option('--port <number>', say('help.serve.port'), readPort)
    .addOption(audience())
    .addOption(scans())
    .addOption(cache())
    .action(action(serve));
  program
    .command('oai')
    .description(say('help.oai'))
    .argument('[SITE]', say('help.oai.site'), 'dist')
    .option('--port <number>', say('help.oai.port'), readPort, OAI_PORT)
    .action(action(oai));
}
