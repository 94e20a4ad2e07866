// What GitHub and GitLab run: a check of each request, and a deployment of the main branch.
import { yamlText } from '../../core/yaml/write.ts';

export interface WorkflowOptions {
  /** The catalogue, from the top of the repository. */
  readonly folder: string;
  readonly branch: string;
  /** How many runners share a build. */
  readonly shards: number;
}

// With --no, npx runs the repository's own Fondsite, and never fetches a package of that name.
const FONDSITE = 'npx --no -- fondsite';
const BUILD = `${FONDSITE} build "$CATALOGUE"`;
const NODE = '24';
/** With --prune, the cache keeps only what the public may see today. */
const IMAGES = `${FONDSITE} images "$CATALOGUE" --prune`;
const CACHE = '.image-cache';

const scalar = (text: string): string => yamlText(text).trimEnd();
const indented = (lines: string, depth: number): string => lines.replace(/^(?=.)/gm, ' '.repeat(depth));

const GITHUB_SET_UP = indented(
  `- uses: actions/checkout@v5
  with:
    fetch-depth: 0 # The history says who catalogued each record.
    lfs: true # Scans may be kept in Git LFS.
    persist-credentials: false
- uses: actions/setup-node@v5
  with:
    node-version: ${NODE}
- run: npm ci`,
  6,
);

function githubCheck({ folder }: WorkflowOptions): string {
  const check = `${FONDSITE} check "$CATALOGUE" --format github --base "$BASE" --actor`;
  return `name: Check
on: pull_request
permissions:
  contents: read
env:
  CATALOGUE: ${scalar(folder)}
  BASE: origin/\${{ github.base_ref }}
  AUTHOR: \${{ github.event.pull_request.user.login }}
  PUSHER: \${{ github.actor }}
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
${GITHUB_SET_UP}
      - name: Summarise the changes
        run: ${FONDSITE} changes "$CATALOGUE" --base "$BASE" --format markdown >> "$GITHUB_STEP_SUMMARY"
      - name: Check the records, and the author's role
        run: ${check} "$AUTHOR"
      - name: Check the role of whoever pushed to another's request
        if: github.actor != github.event.pull_request.user.login
        run: ${check} "$PUSHER"
`;
}

/** Any pull request can read the main branch's caches, and the last one may hold an image that is now restricted. */
const githubImages = (name: string, step: string): string =>
  indented(
    `- id: images
  uses: actions/cache/restore@v5
  with:
    path: ${CACHE}/made
    key: ${name}-\${{ github.run_id }}-\${{ github.run_attempt }}
    restore-keys: ${name}-
${step}
- if: hashFiles('${CACHE}/made/*/*/made.json') != ''
  uses: actions/cache/save@v5
  with:
    path: ${CACHE}/made
    key: \${{ steps.images.outputs.cache-primary-key }}
- name: Delete the last cache, which may hold images that are now restricted
  if: steps.images.outputs.cache-matched-key != ''
  run: gh cache delete "$KEY"
  env:
    KEY: \${{ steps.images.outputs.cache-matched-key }}
    GH_TOKEN: \${{ github.token }}`,
    6,
  );

function githubDeploy({ folder, branch, shards }: WorkflowOptions): string {
  const build = (options: string): string => `      - id: pages
        uses: actions/configure-pages@v6
      - run: ${BUILD} --base-url "$BASE_URL" --previous ${options}
        env:
          BASE_URL: \${{ steps.pages.outputs.base_url }}`;
  const matrix = `    strategy:
      matrix:
        shard: [${Array.from({ length: shards }, (_, at) => at + 1).join(', ')}]`;
  const shardOfImages = `- run: ${IMAGES} --shard "$SHARD/${shards}"
  env:
    SHARD: \${{ matrix.shard }}
    SOURCE_DATE_EPOCH: \${{ needs.clock.outputs.time }}`;
  const parts = `  clock: # Runners that share a build must agree on its time.
    runs-on: ubuntu-latest
    outputs:
      time: \${{ steps.clock.outputs.time }}
    steps:
      - id: clock
        run: echo "time=$(date +%s)" >> "$GITHUB_OUTPUT"
  images:
    needs: clock
    runs-on: ubuntu-latest
${matrix}
    steps:
${GITHUB_SET_UP}
${githubImages('images-${{ matrix.shard }}', shardOfImages)}
      - uses: actions/upload-artifact@v7
        with:
          name: images-\${{ matrix.shard }}
          path: ${CACHE}/made
          include-hidden-files: true
          if-no-files-found: ignore
          retention-days: 1
  part:
    needs: [clock, images]
    runs-on: ubuntu-latest
${matrix}
    steps:
${GITHUB_SET_UP}
      - uses: actions/download-artifact@v7
        with:
          pattern: images-*
          merge-multiple: true
          path: ${CACHE}/made
${build(`--shard "$SHARD/${shards}" --out part`)}
          SHARD: \${{ matrix.shard }}
          SOURCE_DATE_EPOCH: \${{ needs.clock.outputs.time }}
      - uses: actions/upload-artifact@v7
        with:
          name: part-\${{ matrix.shard }}
          path: part
          include-hidden-files: true
          retention-days: 1
`;
  const merge = `      - uses: actions/download-artifact@v7
        with:
          pattern: part-*
          path: parts
      - run: ${FONDSITE} merge parts/* --previous --out dist`;
  return `name: Deploy
on:
  push:
    branches: ${yamlText([branch], true).trimEnd()}
  schedule:
    - cron: '17 0 * * *' # An embargo ends with the first build on or after its day.
  workflow_dispatch:
permissions:
  contents: read
  pages: write
  id-token: write
  actions: write # To delete the last cache of images.
concurrency: pages
env:
  FONDSITE_CACHE: ${CACHE}
  CATALOGUE: ${scalar(folder)}
jobs:
${shards > 1 ? parts : ''}  deploy:
${shards > 1 ? '    needs: part\n' : ''}    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
${GITHUB_SET_UP}
${shards > 1 ? merge : `${githubImages('images', `- run: ${IMAGES}`)}\n${build('--host github-pages --out dist')}`}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
          include-hidden-files: true # ResourceSync starts at .well-known/.
      - id: deployment # GitHub stops this step after ten minutes. If it does, build with --layout packed.
        uses: actions/deploy-pages@v5
`;
}

function gitlab({ folder, shards }: WorkflowOptions): string {
  const onMain = '  rules:\n    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH';
  // CI_PAGES_URL is never a custom domain.
  const build = `${BUILD} --fallback-url "$CI_PAGES_URL" --previous`;
  const cache = (key: string): string => `  cache: # Merge requests cannot read it while the main branch is protected.
    key: ${key}
    paths: [${CACHE}/made]`;
  const sameTime = `    # Runners that share a build must agree on its time.
    - export SOURCE_DATE_EPOCH="$(date -d "$CI_PIPELINE_CREATED_AT" +%s)"`;
  const shard = '--shard "$CI_NODE_INDEX/$CI_NODE_TOTAL"';
  const whole = `    - ${IMAGES}\n    - ${build} --host gitlab-pages --out public\n${cache('images')}`;
  const parts = `images:
  stage: build
${onMain}
  parallel: ${shards}
  script:
${sameTime}
    - ${IMAGES} ${shard}
${cache('images-$CI_NODE_INDEX')}
  artifacts:
    paths: [${CACHE}/made]
    expire_in: 1 day

part:
${onMain}
  parallel: ${shards}
  script:
${sameTime}
    - ${build} ${shard} --out "parts/$CI_NODE_INDEX"
  artifacts:
    paths: [parts]
    expire_in: 1 day

`;
  return `default:
  image: node:${NODE}
  before_script:
    - npm ci

variables:
  CATALOGUE: ${scalar(folder)}
  FONDSITE_CACHE: ${CACHE}
  GIT_DEPTH: '0' # The history says who catalogued each record.
  GIT_LFS_SKIP_SMUDGE: '0' # Scans may be kept in Git LFS.

check:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  script:
    - git fetch origin "$CI_MERGE_REQUEST_TARGET_BRANCH_NAME"
    - BASE="$(git rev-parse FETCH_HEAD)"
    - ${FONDSITE} changes "$CATALOGUE" --base "$BASE" > changes.txt
    - cat changes.txt
    - ${FONDSITE} check "$CATALOGUE" --format gitlab --base "$BASE" --actor "$GITLAB_USER_LOGIN" > problems.json
  artifacts:
    when: always
    expose_as: Changes to the catalogue
    paths: [changes.txt]
    reports:
      codequality: problems.json

${shards > 1 ? parts : ''}# An embargo ends with the first build on or after its day: add a daily pipeline schedule in the project's settings.
# For a custom domain, set base_url in catalogue.yaml.
# A private project's Pages are for its members until Settings > General > Visibility gives them to everyone.
pages:
  stage: deploy
${onMain}
  script:
${shards > 1 ? `    - ${FONDSITE} merge parts/* --previous --out public` : whole}
  artifacts:
    paths: [public]
`;
}

/** Paths from the top of the repository, each with its text. */
export function workflows(options: WorkflowOptions): [string, string][] {
  return [
    ['.github/workflows/check.yml', githubCheck(options)],
    ['.github/workflows/deploy.yml', githubDeploy(options)],
    ['.gitlab-ci.yml', gitlab(options)],
  ];
}
