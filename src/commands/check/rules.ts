// Roles and ownership as a commit has them, so that no change can be judged by rules that it brings itself.
import { isDeepStrictEqual } from 'node:util';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { unitPath } from '../../storage/history/changed-files.ts';
import { historyAt } from '../../storage/history/file-history.ts';
import type { Repository } from '../../storage/history/repository.ts';
import { causeOf, type Fault, type ProblemSink } from '../../core/problems/problem.ts';
import { decodeText } from '../../core/yaml/decode.ts';
import { staffFrom } from '../../storage/read/staff.ts';
import type { SchemeLibrary } from '../../core/schemes/library.ts';
import { refusalOf, type ChangeType } from '../../core/staff/permit.ts';
import { STAFF_FILE, type Member, type Staff } from '../../core/staff/staff.ts';
import { toPlain, type MapNode, type Plain } from '../../core/yaml/node.ts';
import { parseYaml } from '../../core/yaml/parse.ts';

const ignore: ProblemSink = () => {};

export function parseBytes(bytes: Uint8Array | undefined, report: ProblemSink = ignore): MapNode | undefined {
  const text = bytes && decodeText(bytes, report);
  return text === undefined ? undefined : parseYaml(text, report);
}

/** Undefined if the commit has no staff file. */
export function staffAt(repository: Repository, commit: string): Staff | undefined {
  const bytes = repository.fileAt(commit, STAFF_FILE);
  const report: ProblemSink = (fault, line) => {
    if (fault.severity === 'error')
      throw new Refusal(
        'input',
        message('refusal.faultyStaffOnBase', { staffFile: STAFF_FILE, line, cause: causeOf(fault) }),
      );
  };
  return bytes && staffFrom(parseBytes(bytes, report), report);
}

export interface ChangeToJudge {
  readonly changeType: ChangeType;
  /** In the catalogue, as the base names it; undefined for any other file. */
  readonly file: string | undefined;
  readonly before: () => MapNode | undefined;
  readonly after: () => MapNode | undefined;
}

export class Rules {
  readonly #staff: Staff;
  readonly #schemes: SchemeLibrary;
  readonly #base?: { readonly repository: Repository; readonly commit: string };

  /** With no base, ownership goes by what each record states. */
  constructor(staff: Staff, schemes: SchemeLibrary, base?: { repository: Repository; commit: string }) {
    this.#staff = staff;
    this.#schemes = schemes;
    this.#base = base;
  }

  /** What a record says under any name of a field. */
  #stated(record: MapNode | undefined, field: string): Plain[] {
    const schemes = [...this.#schemes.names.map((name) => this.#schemes.get(name)), this.#schemes.storeroom];
    const levels = schemes.flatMap((scheme) => scheme?.levels ?? []);
    return (record?.entries ?? [])
      .filter(({ key }) => key === field || levels.some(({ targets }) => targets.get(key)?.field.key === field))
      .map(({ value }) => toPlain(value));
  }

  #isOwn(member: Member, file: string, before: () => MapNode | undefined): boolean {
    const { repository, commit = '' } = this.#base ?? {};
    const bytes = repository?.fileAt(commit, file);
    // A record that the base lacks was added by this member, and so is theirs.
    if (repository && !bytes) return true;
    const record = repository ? (file.startsWith('scans/') ? undefined : parseBytes(bytes)) : before();
    const [stated] = this.#stated(record, 'cataloguer').filter((name) => name !== '');
    if (typeof stated === 'string') return this.#staff.named(stated) === member;
    if (!repository) return true;
    if (repository.isShallow) throw new Refusal('call', message('refusal.shallowOwnership'));
    const made = historyAt(repository, commit).get(file.normalize('NFC'));
    return made !== undefined && this.#staff.author(made.created.author) === member;
  }

  /** The files of the base that lie beneath a record. */
  #beneath(file: string): string[] {
    const stem = `${unitPath(file)}/`;
    const files = this.#base ? [...historyAt(this.#base.repository, this.#base.commit).keys()] : [];
    return file.startsWith('records/') ? files.filter((other) => unitPath(other).startsWith(stem)) : [];
  }

  /** Undefined if the member may make the change. */
  refusal(member: Member, { changeType, file, before, after }: ChangeToJudge): Fault | undefined {
    return refusalOf(member, {
      changeType,
      file,
      // A new record above existing ones can withhold them or open their images, so it counts as changing them.
      isOwn: () =>
        (changeType === 'add' ? this.#beneath(file ?? '') : [file ?? '']).every((one) =>
          this.#isOwn(member, one, before),
        ),
      states: (fields) => fields.some((field) => this.#stated(after(), field).some((value) => value !== '')),
      touches: (fields) =>
        fields.filter((field) => !isDeepStrictEqual(this.#stated(before(), field), this.#stated(after(), field))),
    });
  }
}
