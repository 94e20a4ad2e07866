// Finds each unit's box, from what the view says alone. A wrong box is worse than none, so a doubt gives only a hint.
import { isInner, statedChains, type ContainerChain, type HeldIn, type Whereabouts } from '../view/containers.ts';
import { unitsInOrder, type DraftUnit, type PublishedUnit } from '../view/view.ts';

/** A unit that names one outermost container. */
interface BoxStatement {
  readonly unit: PublishedUnit;
  readonly box: HeldIn;
}

const RANGE = /^(\d+)\s*(?:[-–—~]|to)\s*(\d+)$/;
/** `3-5`, `3, 7` or `B-12 to B-14`, but not `B-001076` or `2019-04`. */
function isSeveral({ number }: HeldIn): boolean {
  const [, first, last] = RANGE.exec(number) ?? [];
  if (first && last) return !last.startsWith('0') || Number(last) > Number(first);
  return /[,;&、]|\d\p{L}?\s*(?:[-–—~]| to | and )\s*[\p{L}-]*\s*\d/u.test(number);
}

const isSame = (a: HeldIn, b: HeldIn): boolean => a.type === b.type && a.number === b.number;
const hasOuter = (chains: readonly ContainerChain[]): boolean => chains.some(([first]) => first && !isInner(first));

/** The one outermost container of all the chains, if they have one. */
function onlyBoxOf(chains: readonly ContainerChain[]): HeldIn | undefined {
  const box = chains[0]?.[0];
  const isOnly = box && !isInner(box) && !isSeveral(box) && chains.every(([first]) => first && isSame(first, box));
  return isOnly ? box : undefined;
}

/** Whether a box is named only where it begins: each is the next in number, and no sibling repeats one. */
function isRunning(statements: readonly BoxStatement[]): boolean {
  const follows = ({ unit, box }: BoxStatement, at: number): boolean => {
    const before = statements[at - 1];
    const step = before ? Number(box.number) - Number(before.box.number) : 1;
    return step === 1 || (step === 0 && before?.unit.parent !== unit.parent);
  };
  return new Set(statements.map(({ box }) => box.number)).size > 1 && statements.every(follows);
}

/** Folder 4 after folder 3, or after folders 2-3. */
function isNextTo(before: HeldIn | undefined, own: HeldIn | undefined): boolean {
  if (!before || before.type !== own?.type) return false;
  const last = Number(RANGE.exec(before.number)?.[2] ?? before.number);
  return Number(RANGE.exec(own.number)?.[1] ?? own.number) === last + 1;
}

function isAtOrAbove(above: PublishedUnit, unit: PublishedUnit | undefined): boolean {
  return unit !== undefined && (unit === above || isAtOrAbove(above, unit.parent));
}

/** Its own containers, inside those of the chain that lie outside them. */
function inside(outer: ContainerChain, own: readonly ContainerChain[]): Whereabouts {
  const within = (chain: ContainerChain): ContainerChain => {
    const same = outer.findIndex(({ type }) => type === chain[0]?.type);
    return [...outer.slice(0, same < 0 ? undefined : same), ...chain];
  };
  return { chains: own.length === 0 ? [outer] : own.map(within), isDerived: true };
}

class BoxFinder {
  readonly #stated: ReadonlyMap<PublishedUnit, readonly ContainerChain[]>;
  readonly #runningTypes = new Set<string>();
  /** Those beneath which some unit names a box. */
  readonly #spread = new Set<PublishedUnit>();
  #last: BoxStatement | undefined;

  constructor(stated: ReadonlyMap<PublishedUnit, readonly ContainerChain[]>) {
    this.#stated = stated;
    const statements = [...stated].flatMap(([unit, chains]) => {
      const box = unit.parent && onlyBoxOf(chains);
      return box ? [{ unit, box }] : [];
    });
    for (const type of new Set(statements.map(({ box }) => box.type)))
      if (isRunning(statements.filter(({ box }) => box.type === type))) this.#runningTypes.add(type);
    for (const [unit] of [...stated].filter(([, chains]) => hasOuter(chains)))
      for (let above = unit.parent; above && !this.#spread.has(above); above = above.parent) this.#spread.add(above);
  }

  /** What the nearest unit above says or has settled. */
  #above({ parent }: PublishedUnit): Whereabouts | undefined {
    return parent && (parent.whereabouts ?? this.#above(parent));
  }

  #fromNeighbour({ parent, index }: PublishedUnit, own: readonly ContainerChain[]): Whereabouts | undefined {
    const before = parent?.children[index - 1]?.whereabouts;
    const chain = before && !before.among && onlyBoxOf(before.chains) ? before.chains.at(-1) : undefined;
    return chain && isNextTo(chain.at(-1), own[0]?.[0]) ? inside(chain, own) : undefined;
  }

  #derived(unit: PublishedUnit, own: readonly ContainerChain[]): Whereabouts | undefined {
    const above = this.#above(unit);
    const box = above && !above.among ? onlyBoxOf(above.chains) : undefined;
    const last = this.#last;
    const doubt = (among: readonly ContainerChain[]): Whereabouts => ({ chains: own, among, isDerived: true });
    // A later statement than the ancestor's may have begun the next box.
    if (last && !isAtOrAbove(last.unit, unit.parent) && !(box && isSame(box, last.box))) {
      const isSibling = last.unit.parent === unit.parent && !this.#spread.has(last.unit);
      const isRunningType = this.#runningTypes.has(last.box.type);
      if (isRunningType && isSibling) return inside([last.box], own);
      const neighbour = this.#fromNeighbour(unit, own);
      if (neighbour) return neighbour;
      const isNext = box?.type === last.box.type && Number(last.box.number) === Number(box.number) + 1;
      const isBeneathBox = box && this.#namesBox(unit.parent, last.unit);
      if (box && isBeneathBox && (isNext || isRunningType)) return doubt([[box], [last.box]]);
      if (isRunningType && !above) return doubt([[last.box]]);
    }
    if (box) return inside(above?.chains.length === 1 ? (above.chains[0] ?? [box]) : [box], own);
    const among = above?.among ?? above?.chains;
    return this.#fromNeighbour(unit, own) ?? (among && doubt(among));
  }

  /** Whether `other` lies under the unit from which `unit` takes its box. */
  #namesBox(unit: PublishedUnit | undefined, other: PublishedUnit): boolean {
    if (!unit) return false;
    return hasOuter(this.#stated.get(unit) ?? []) ? isAtOrAbove(unit, other) : this.#namesBox(unit.parent, other);
  }

  /** Units must come in the order of the finding aid. */
  find(unit: PublishedUnit): Whereabouts | undefined {
    const own = this.#stated.get(unit) ?? [];
    const stated = own.length > 0 ? { chains: own } : undefined;
    if (hasOuter(own)) {
      const box = onlyBoxOf(own);
      this.#last = box && { unit, box };
      return stated;
    }
    return this.#spread.has(unit) ? stated : (this.#derived(unit, own) ?? stated);
  }
}

export function deriveWhereabouts(top: PublishedUnit): void {
  const units: DraftUnit[] = unitsInOrder([top]);
  const stated = new Map<PublishedUnit, readonly ContainerChain[]>();
  for (const unit of units) {
    const chains = statedChains(unit);
    if (chains.length > 0) stated.set(unit, chains);
  }
  if (stated.size === 0) return;
  const finder = new BoxFinder(stated);
  for (const unit of units) unit.whereabouts = finder.find(unit);
}
