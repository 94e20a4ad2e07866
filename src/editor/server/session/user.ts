// Who is at the editor, and the rules that the check of their pull request will apply.
import { SETTINGS_FILE } from '../../../core/catalogue/folders.ts';
import { inForm } from '../form/advice.ts';
import { listOf, message, type Phrase } from '../../../i18n/message.ts';
import { Refusal } from '../../../core/problems/refusal.ts';
import { currentAuthor, loginName } from '../../../storage/history/current-user.ts';
import { Repository } from '../../../storage/history/repository.ts';
import { causeOf, fixOf, type Problem } from '../../../core/problems/problem.ts';
import { readStaff } from '../../../storage/read/staff.ts';
import { parseBytes, Rules, staffAt } from '../../../commands/check/rules.ts';
import { lacking, unlisted } from '../../../core/staff/permit.ts';
import type { Member, Right, Staff } from '../../../core/staff/staff.ts';
import { quoteProblem } from '../../../core/problems/formats.ts';
import type { FileEdit } from './files.ts';
import type { CatalogueStore } from './catalogue-store.ts';

function staffOnDisk(root: string): Staff {
  const problems: Problem[] = [];
  const staff = readStaff(root, problems);
  if (staff) return staff;
  throw new Refusal('input', listOf(problems.slice(0, 1).map(quoteProblem)));
}

export class User {
  readonly repository?: Repository;
  readonly remote: string;
  readonly mainBranch: string;
  readonly staff: Staff;
  /** Absent while the staff file lists nobody, and then everything is allowed. */
  readonly member?: Member;
  readonly rules: Rules;

  constructor({ root, reading }: CatalogueStore, actor: string | undefined) {
    this.repository = Repository.aroundIfAllowed(root);
    const repository = this.repository;
    const remotes = repository?.ask('remote')?.split('\n') ?? [];
    this.remote = remotes.includes('origin') ? 'origin' : (remotes[0] ?? '');
    this.mainBranch = repository?.mainBranch(reading.catalogue.settings.repository?.branch, this.remote) ?? '';
    const commit = [`refs/remotes/${this.remote}/${this.mainBranch}`, `refs/heads/${this.mainBranch}`]
      .map((ref) => repository?.commitAt(ref))
      .find(Boolean);
    const base = repository && commit && repository.fileAt(commit, SETTINGS_FILE) ? { repository, commit } : undefined;
    const agreed = base && staffAt(base.repository, base.commit);
    this.staff = agreed?.members.length ? agreed : staffOnDisk(root);
    this.rules = new Rules(this.staff, reading.schemes, base);
    if (this.staff.members.length === 0) return;
    const author = repository && currentAuthor(repository);
    this.member = actor === undefined ? author && this.staff.author(author) : this.staff.withLogin(actor);
    const fault = this.member
      ? lacking(this.member, 'view')
      : unlisted(actor ?? author?.email ?? message('editor.thisGitUser'));
    if (!fault) return;
    const cause = causeOf(fault);
    throw new Refusal('input', this.member ? cause : message('refusal.unlistedUser', { cause, fix: fixOf(fault) }));
  }

  /** As a report prints it. */
  get name(): string {
    return this.member?.name ?? (this.repository && currentAuthor(this.repository)?.name) ?? loginName() ?? '-';
  }

  /** The keys of the fields that the role may not see. */
  get hidden(): readonly string[] {
    return this.member?.role.hidden_fields ?? [];
  }

  may(right: Right): boolean {
    return this.member?.role.may.includes(right) ?? true;
  }

  /** Undefined if the role allows every one. */
  refusal(edits: readonly FileEdit[]): Phrase | undefined {
    for (const { file, before, after } of edits) {
      const changeType = before ? (after ? 'change' : 'delete') : 'add';
      const fault =
        this.member &&
        this.rules.refusal(this.member, {
          changeType,
          file,
          before: () => parseBytes(before),
          after: () => parseBytes(after),
        });
      if (fault) return inForm(fault);
    }
    return undefined;
  }
}
