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

function githubDeploy({ folder, branch, shards }: WorkflowOptions): string {
  const build = (options: string): string => `      - id: pages
        uses: actions/configure-pages@v5
      - run: ${BUILD} --base-url "$BASE_URL" ${options}
        env:
          BASE_URL: \${{ steps.pages.outputs.base_url }}`;
  const parts = `  clock: # Runners that share a build must agree on its time.
    runs-on: ubuntu-latest
    outputs:
      time: \${{ steps.clock.outputs.time }}
    steps:
      - id: clock
        run: echo "time=$(date +%s)" >> "$GITHUB_OUTPUT"
  part:
    needs: clock
    runs-on: ubuntu-latest
    strategy:
      matrix:
        shard: [${Array.from({ length: shards }, (_, at) => at + 1).join(', ')}]
    steps:
${GITHUB_SET_UP}
${build(`--shard "$SHARD/${shards}" --out part`)}
          SHARD: \${{ matrix.shard }}
          SOURCE_DATE_EPOCH: \${{ needs.clock.outputs.time }}
      - uses: actions/upload-artifact@v4
        with:
          name: part-\${{ matrix.shard }}
          path: part
          retention-days: 1
`;
  const merge = `      - uses: actions/download-artifact@v5
        with:
          pattern: part-*
          path: parts
      - run: ${FONDSITE} merge parts/* --out dist`;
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
concurrency: pages
env:
  CATALOGUE: ${scalar(folder)}
jobs:
${shards > 1 ? parts : ''}  deploy:
${shards > 1 ? '    needs: part\n' : ''}    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
${GITHUB_SET_UP}
${shards > 1 ? merge : build('--out dist')}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist
      - id: deployment
        uses: actions/deploy-pages@v4
`;
}

function gitlab({ folder, shards }: WorkflowOptions): string {
  const onMain = '  rules:\n    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH';
  const build = `${BUILD} --base-url "$CI_PAGES_URL"`;
  const parts = `part:
${onMain}
  parallel: ${shards}
  script:
    # Runners that share a build must agree on its time.
    - export SOURCE_DATE_EPOCH="$(date -d "$CI_PIPELINE_CREATED_AT" +%s)"
    - ${build} --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "parts/$CI_NODE_INDEX"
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
pages:
  stage: deploy
${onMain}
  script:
    - ${shards > 1 ? `${FONDSITE} merge parts/*` : build} --out public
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
