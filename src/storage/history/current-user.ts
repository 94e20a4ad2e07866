import { readStaff } from '../read/staff.ts';
import type { Author } from '../../core/staff/staff.ts';
import { Repository } from './repository.ts';
import { userInfo } from 'node:os';

/** Whom git would name as the author of a commit made here. */
export function currentAuthor(repository: Repository): Author | undefined {
  const ident = repository.ask('-c', 'user.useConfigOnly=true', 'var', 'GIT_AUTHOR_IDENT');
  const [, name, email] = /^(.*) <(.*)>/.exec(ident ?? '') ?? [];
  return name === undefined || email === undefined ? undefined : { name, email };
}

/** The name that the staff file gives this machine's git user. */
export function currentUser(root: string): string | undefined {
  const repository = Repository.around(root);
  const author = repository && currentAuthor(repository);
  return author && readStaff(root, [])?.author(author)?.name;
}

export function loginName(): string | undefined {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no name.
    return undefined;
  }
}
