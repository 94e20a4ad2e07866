// The gate's part in images: which files a view may show.
import type { Catalogue } from '../core/catalogue/catalogue.ts';
import type { ScanClaim } from '../core/catalogue/scans/claims.ts';
import { nameOf, stemOf } from '../core/catalogue/scans/finder.ts';
import { kindOf, withoutExtension } from '../core/catalogue/scans/formats.ts';
import { scanRuns } from '../core/catalogue/scans/numbers.ts';
import type { Unit } from '../core/catalogue/unit.ts';
import { showValue } from '../core/catalogue/value.ts';
import { reporter, warning, type Problem } from '../core/problems/problem.ts';
import { fieldOf } from '../core/schemes/scheme.ts';
import { eachAccess, isPublicScan } from './access.ts';
import type { PublishedLevel, PublishedScans, ScanFile } from '../view/view.ts';
import type { ScanTexts } from '../core/catalogue/scans/texts.ts';

type Scanned = Pick<Catalogue, 'collections' | 'claims' | 'today'>;

const NOTHING: readonly never[] = [];

const isNamedForStaff = ({ field, part }: ScanClaim): boolean =>
  field.staff || part?.staff === true || part?.publicWhen !== undefined;

/** A rule may publish scans whose names are for staff. Elsewhere a name for staff closes its scan. */
const isOpenClaim = ({ level }: Unit, claim: ScanClaim): boolean =>
  claim.run && level.scans ? isPublicScan(level.scans, claim.run) : !isNamedForStaff(claim);

function sortClaims(
  { collections, claims, today }: Scanned,
  sort: (unit: Unit, claim: ScanClaim, isOpen: boolean) => void,
): void {
  if (claims.size === 0) return;
  eachAccess(collections, (unit, { record, images }) => {
    const isOpen = Math.max(record, images) <= today;
    for (const claim of claims.get(unit) ?? NOTHING) sort(unit, claim, isOpen && isOpenClaim(unit, claim));
  });
}

/** Each file that some record restricts, with that record. No other record can open it. */
function closedFiles(catalogue: Scanned): Map<string, Unit> {
  const closed = new Map<string, Unit>();
  sortClaims(catalogue, (unit, { all, guesses = NOTHING }, isOpen) => {
    for (const path of isOpen ? NOTHING : [...guesses, ...all]) closed.set(path, unit);
  });
  return closed;
}

/** Tells which record restricts a page of this claim, in any of the page's formats. */
function restrictionsOn({ all }: ScanClaim, closed: ReadonlyMap<string, Unit>): (page: string) => Unit | undefined {
  const byStem = new Map(all.filter((path) => closed.has(path)).map((path) => [stemOf(path), closed.get(path)]));
  return (page) => byStem.get(stemOf(page));
}

export function reportContestedScans(catalogue: Scanned, problems: Problem[]): void {
  const closed = closedFiles(catalogue);
  sortClaims(catalogue, (unit, claim, isOpen) => {
    const restricterOf = restrictionsOn(claim, closed);
    for (const path of isOpen ? claim.pages.filter(restricterOf) : NOTHING) {
      reporter(problems, unit.file)(warning('contested-scan', { path, file: restricterOf(path)?.file }), 1);
    }
  });
}

export class ScanGate {
  readonly #claims: Scanned['claims'];
  readonly #closed: ReadonlyMap<string, Unit>;
  readonly #texts: ScanTexts;
  readonly #forStaff: boolean;

  constructor(catalogue: Scanned & Pick<Catalogue, 'scanTexts'>, forStaff: boolean) {
    this.#claims = catalogue.claims;
    this.#closed = closedFiles(catalogue);
    this.#texts = catalogue.scanTexts;
    this.#forStaff = forStaff;
  }

  #textOf(master: string): string | undefined {
    const text = this.#texts.get(master);
    return this.#forStaff || !text?.scans.some((scan) => this.#closed.has(scan)) ? text?.path : undefined;
  }

  #files(unit: Unit): readonly ScanFile[] {
    const files = new Map<string, ScanFile>();
    for (const claim of this.#claims.get(unit) ?? NOTHING) {
      const isNamed = this.#forStaff || !isNamedForStaff(claim);
      const mayCaption = this.#forStaff || claim.field.parts.every((part) => !part.staff && !part.publicWhen);
      const caption = isNamed && mayCaption && claim.caption !== undefined ? showValue(claim.caption) : undefined;
      const restricterOf = restrictionsOn(claim, this.#closed);
      for (const master of claim.pages) {
        const internal = restricterOf(master) !== undefined;
        // A folder's record does not name the files in it.
        const number = isNamed && claim.field.role !== 'link' ? withoutExtension(nameOf(master)) : undefined;
        const known = files.get(master);
        if (this.#forStaff || !internal)
          files.set(master, {
            master,
            internal,
            kind: kindOf(master),
            text: this.#textOf(master),
            number: known?.number ?? number,
            caption: known?.caption ?? caption,
            link: claim.field.role === 'link' ? claim.name : undefined,
          });
      }
    }
    return files.size === 0 ? NOTHING : [...files.values()];
  }

  #runs(unit: Unit, level: PublishedLevel): Pick<PublishedScans, 'runs' | 'pages'> & { hidden: number } {
    const rule = unit.level.scans;
    if (!rule) return { runs: NOTHING, pages: 0, hidden: 0 };
    const [key = rule.first, part] = rule.first.split('.');
    const field = fieldOf(level, key);
    const named = part === undefined ? field : field?.parts.find((inner) => inner.key === part);
    const measure = rule.last ?? rule.count;
    const isCounted = measure === undefined || fieldOf(level, measure) !== undefined;
    const all = scanRuns(rule, unit.values);
    const shown = all.filter((run) => this.#forStaff || isPublicScan(rule, run));
    return {
      runs: named && isCounted ? shown.map(({ first, count, digits }) => ({ first, count, digits })) : NOTHING,
      pages: shown.reduce((sum, run) => sum + run.count, 0),
      hidden: all.length - shown.length,
    };
  }

  pass(unit: Unit, level: PublishedLevel, imagesOpen: boolean): PublishedScans | undefined {
    const { runs, pages, hidden } = this.#runs(unit, level);
    const files = this.#files(unit);
    const isRightToLeft = readsRightToLeft(unit);
    if (!imagesOpen && !this.#forStaff) {
      const hasLinks = level.fields.some(({ role, key }) => role === 'link' && unit.values.has(key));
      return pages + hidden > 0 || hasLinks ? { open: false, pages: 0, runs: NOTHING, files: NOTHING } : undefined;
    }
    if (pages + hidden + files.length === 0) return undefined;
    return {
      open: pages + files.length > 0,
      runs,
      pages: pages || files.length,
      files,
      isRightToLeft,
      isPartial: hidden > 0,
    };
  }
}

function readsRightToLeft({ level: { rightToLeft }, values }: Unit): boolean {
  if (typeof rightToLeft !== 'object') return rightToLeft ?? false;
  return values.get(rightToLeft.field)?.some((value) => rightToLeft.is.includes(showValue(value))) ?? false;
}
