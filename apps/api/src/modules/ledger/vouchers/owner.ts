import type { Link } from '@kontor/contracts/endpoint';
import { defineError } from '@kontor/domain/errors';

/** Names a run. The ledger only compares it, and hands it out as a link to the run's screen. */
export type Owner = `${string}:${string}`;

const ownedByRun = defineError(
  'owned-by-run',
  () => ({
    de: 'Das gehört zu einem Lauf und lässt sich nur dort ändern oder zurücknehmen.',
    en: 'This belongs to a run and can be changed or undone only there.',
  }),
  'conflict',
);

export function ownerOf(target: string, key: string): Owner {
  return `${target}:${key}`;
}

export function linkToOwner(owner: string | null): Link | null {
  const [, target, key] = /^([^:]+):(.+)$/.exec(owner ?? '') ?? [];
  return target && key ? { target, key } : null;
}

/** What has no owner is open to all. */
export function checkOwner(stored: string | null, caller: Owner | undefined): void {
  if (stored !== null && stored !== caller) throw ownedByRun();
}
