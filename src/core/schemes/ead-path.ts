// Where a field goes in EAD 2002, written like `did/origination/persname[role=photographer]`.
// Only paths that the EAD schema accepts are let through, so a scheme cannot cause an invalid export.
import { isMessage, message, type Message } from '../../i18n/message.ts';

export interface EadStep {
  readonly element: string;
  readonly attributes: Readonly<Record<string, string>>;
}
export type EadPath = readonly EadStep[];

export const NAMES = 'persname corpname famname geogname name subject genreform occupation function';
const PHRASES = `${NAMES} date num archref`;
/** The elements that hold paragraphs, and may stand directly in a component. */
export const EAD_NOTES = (
  'accessrestrict accruals acqinfo altformavail appraisal arrangement bibliography bioghist custodhist fileplan odd ' +
  'originalsloc otherfindaid phystech prefercite processinfo relatedmaterial scopecontent separatedmaterial userestrict'
).split(' ');

const CHILDREN: Readonly<Record<string, string>> = {
  '': `did controlaccess dao note ${EAD_NOTES.join(' ')}`,
  did: 'abstract container langmaterial materialspec note origination physdesc physloc repository unitdate unitid unittitle',
  controlaccess: `${NAMES} title`,
  dao: 'daodesc',
  daodesc: 'note',
  langmaterial: 'language',
  origination: 'persname corpname famname name',
  physdesc: 'extent dimensions physfacet genreform geogname',
  repository: 'corpname name',
  note: 'p',
  p: PHRASES,
  ...Object.fromEntries(EAD_NOTES.map((element) => [element, 'p'])),
};
export const TAKES_NO_ANALOG: ReadonlySet<string> = new Set(['p', 'archref', 'ref', 'did', 'dao', 'daodesc']);
const MUST_GO_ON = ['did', 'controlaccess', 'dao', 'daodesc'];
const ATTRIBUTES: Readonly<Record<string, string>> = {
  role: 'persname corpname famname geogname name',
  type: 'accessrestrict altformavail container date extent note num odd physfacet processinfo unitid unittitle userestrict',
  unit: 'dimensions extent physfacet',
  langcode: 'language',
};

const isListed = (list: string | undefined, name: string): boolean => list?.split(' ').includes(name) ?? false;

function readStep(written: string, parent: string): EadStep | Message {
  const [, element, brackets = ''] = /^(\w+)((?:\[\w+=[^\]]+\])*)$/.exec(written) ?? [];
  if (element === undefined) return message('eadPath.badStep', { written });
  if (!isListed(CHILDREN[parent], element)) {
    return message('eadPath.misplaced', {
      element,
      hasParent: Boolean(parent),
      parent,
      children: CHILDREN[parent] ?? message('eadPath.textOnly'),
    });
  }
  const attributes: Record<string, string> = {};
  for (const [, name = '', value = ''] of brackets.matchAll(/\[(\w+)=([^\]]+)\]/g)) {
    if (
      name === 'encodinganalog'
        ? TAKES_NO_ANALOG.has(element)
        : name !== 'label' && !isListed(ATTRIBUTES[name], element)
    )
      return message('eadPath.noAttribute', { element, name });
    if (element === 'container' && name === 'type' && !/^[\w.-]+$/.test(value)) return message('eadPath.containerType');
    attributes[name] = value;
  }
  return { element, attributes };
}

/** The path, or why it is refused. `within` is the element that holds it, for the parts of a group. */
export function readEadPath(written: string, within = ''): EadPath | Message {
  const path: EadStep[] = [];
  let parent = within;
  for (const piece of written.split(/\/(?![^[]*\])/)) {
    const step = readStep(piece, parent);
    if (isMessage(step)) return step;
    path.push(step);
    parent = step.element;
  }
  if (MUST_GO_ON.includes(parent)) return message('eadPath.noText', { parent, children: CHILDREN[parent] });
  return CHILDREN[parent] === 'p' ? [...path, { element: 'p', attributes: {} }] : path;
}
