// Reads the typed line with the very functions that the server will use.

import { validate } from '@kontor/contracts/endpoint';
import { toEntry, voucherEntry, type VoucherEntry } from '@kontor/contracts/ledger';
import { attempt, KontorError } from '@kontor/domain/errors';
import {
  buildVoucher,
  completingNet,
  splitRemainder,
  type Entry,
  type VoucherDraft,
} from '@kontor/domain/ledger';
import { reviewEntry } from '@kontor/domain/ledger/review';
import type { Money } from '@kontor/domain/money';
import { blanksAs } from '#ui/form';
import type { Item } from './allocation.ts';
import type { EntryDesk } from './desk.ts';
import {
  CLOSING_PERIOD,
  FIELDS,
  monthAsDate,
  taxChoiceOf,
  type Draft,
  type Field,
  type ItemDraft,
  type SplitDraft,
} from './draft.ts';
import { accountNamed, situationOf } from './situation.ts';

export interface Surroundings {
  readonly desk: EntryDesk;
  readonly items: readonly Item[];
  readonly storedRate: string | undefined;
}

/** `#1` stands for a standard text, `*` for the contra account's name. */
export function expandText(text: string, draft: Draft, desk: EntryDesk): string {
  if (text === '*') return accountNamed(desk, draft.contraAccount)?.name ?? text;
  return text.replace(
    /^#(\S+)/,
    (typed, code: string) => desk.standardTexts.get(code.toUpperCase()) ?? typed,
  );
}

/** The request's body, not yet validated. */
export function bodyOf(
  draft: Draft,
  desk: EntryDesk,
  clearing: readonly ItemDraft[] | null,
): unknown {
  const { splits, clears } = situationOf(draft, desk);
  const body: Record<string, unknown> = {};
  for (const field of FIELDS.filter((name) => name !== 'invoices' && draft[name] !== '')) {
    const [name = '', inner] = field.split('.');
    const value = valueOf(field, draft[field]);
    body[name] = inner ? { ...Object(body[name]), [inner]: value } : value;
  }
  return blanksAs(undefined, {
    ...body,
    yearEnd: draft.yearEnd === CLOSING_PERIOD || draft.yearEnd,
    text: expandText(draft.text, draft, desk),
    taxCode: taxChoiceOf(draft.taxCode),
    splits: splits
      ? typedSplits(draft).map((split) => ({ ...split, taxCode: taxChoiceOf(split.taxCode) }))
      : undefined,
    clearing:
      (clears && clearing?.map((item) => ({ ...item, amount: item.amount || '0' }))) || undefined,
    carryDifference: (clears && draft.carryDifference) || undefined,
    receiptIds: draft.receiptId ? [draft.receiptId] : undefined,
  });
}

function valueOf(field: Field, typed: string): string | number {
  if (field.endsWith('serviceDate')) return monthAsDate(typed);
  return field.endsWith('Days') && /^\d+$/.test(typed) ? Number(typed) : typed;
}

/** Empty lines at the end do not count. */
function typedSplits({ splits }: Draft): SplitDraft[] {
  return splits.slice(0, splits.findLastIndex(({ account, net }) => account || net) + 1);
}

function entryOf(body: VoucherEntry, { desk, items, storedRate }: Surroundings): Entry {
  // Until the stored rate has arrived, any rate shows whether the rest is right.
  return toEntry(body, {
    books: desk,
    items: new Map(items.map((item) => [item.id, item])),
    storedRate: storedRate ?? '1',
  });
}

/** The body to send, or what is wrong with the line. */
export function checkDraft(
  draft: Draft,
  clearing: readonly ItemDraft[] | null,
  surroundings: Surroundings,
): VoucherEntry | KontorError[] {
  const { value, errors } = validate(voucherEntry, bodyOf(draft, surroundings.desk, clearing));
  if (errors) return errors;
  const review = attempt(() => reviewEntry(entryOf(value, surroundings), surroundings.desk));
  return review instanceof KontorError ? [review] : value;
}

/** Works on a line whose number and date are still missing. */
function tentatively<Result>(
  draft: Draft,
  clearing: readonly ItemDraft[] | null,
  surroundings: Surroundings,
  work: (entry: Entry) => Result,
): Result | undefined {
  const { start } = surroundings.desk.company.fiscalYears.at(-1) ?? {};
  const filled = { ...draft, number: draft.number || '?', date: draft.date || (start ?? '') };
  const { value } = validate(voucherEntry, bodyOf(filled, surroundings.desk, clearing));
  const result = value && attempt(() => work(entryOf(value, surroundings)));
  return result instanceof KontorError ? undefined : result;
}

export function previewOf(
  draft: Draft,
  clearing: readonly ItemDraft[] | null,
  surroundings: Surroundings,
): VoucherDraft | undefined {
  return tentatively(draft, clearing, surroundings, (entry) =>
    buildVoucher(entry, surroundings.desk),
  );
}

/** A last split line with no net amount takes what is left. */
export function withSplitCompleted(draft: Draft, surroundings: Surroundings): Draft {
  const splits = typedSplits(draft);
  const last = splits.at(-1);
  if (!last || last.net !== '') return draft;

  const withNet = (net: string): Draft => ({ ...draft, splits: splits.with(-1, { ...last, net }) });
  const net = tentatively(withNet('0'), null, surroundings, (entry) =>
    completingNet(entry, surroundings.desk, splits.length - 1),
  );
  return net ? withNet(net.toString()) : draft;
}

export function remainderOf(draft: Draft, surroundings: Surroundings): Money | undefined {
  return tentatively(draft, null, surroundings, (entry) =>
    splitRemainder(entry, surroundings.desk),
  );
}
