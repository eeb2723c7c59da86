// The open items that a run considers, grouped into the payments that they would make.

import type { ItemInstruction } from '@kontor/contracts/payments';
import type { VoucherKind } from '@kontor/domain/ledger';
import {
  fillPattern,
  groupByReference,
  payableOn,
  type Direction,
  type Payable,
  type RemittanceTemplate,
  type RunTerms,
} from '@kontor/domain/payments';
import { findOpenItems, type StoredItem } from '#modules/ledger';
import type { Context } from '#platform/context';
import type { Prisma } from '#prisma';
import { defaultAccountOf, findAccounts, type KnownAccount } from '../accounts/accounts.ts';
import { loadFormerIbans } from '../accounts/history.ts';
import { loadInstructions } from './instructions.ts';
import { accountObstacle, itemObstacle, type Obstacle } from './obstacles.ts';

export interface Candidate {
  readonly account: KnownAccount;
  readonly formerIban: string | null;
  readonly reference: string | null;
  readonly items: readonly CandidateItem[];
}

interface CandidateItem extends StoredItem, Payable {
  readonly instruction: ItemInstruction;
  readonly obstacle: Obstacle | undefined;
}

const SIDES: Record<Direction, { partner: 'supplier' | 'customer'; opposite: VoucherKind[] }> = {
  transfer: { partner: 'supplier', opposite: ['sales-invoice', 'sales-credit-note', 'money-in'] },
  debit: {
    partner: 'customer',
    opposite: ['purchase-invoice', 'purchase-credit-note', 'money-out'],
  },
};

/** In the order of the partners' numbers. */
export async function findCandidates(
  context: Context,
  terms: RunTerms,
  template: RemittanceTemplate | undefined,
): Promise<Candidate[]> {
  const open = await findOpenItems(context, itemsFor(terms.direction));
  const itemsOf = Map.groupBy(open, ({ account }) => account);
  const accounts = await findAccounts(context, { number: { in: [...itemsOf.keys()] } });
  const instructionOf = await loadInstructions(context);
  const currencies = await foreignCurrencies(context);
  const formerIbanOf = await loadFormerIbans(context);

  function candidatesOf(account: KnownAccount, items: readonly StoredItem[]): Candidate[] {
    const ofAccount = accountObstacle(account, terms);
    const payables = items.map((stored) => {
      const item = { ...stored, ...payableOn(stored, terms) };
      const instruction = instructionOf(item);
      const facts = { blocked: instruction.blocked, currency: currencies.get(item.voucherId) };
      const obstacle = itemObstacle(item, facts) ?? ofAccount;
      const partner = { account: account.partner, customerNumber: account.customerNumber };
      const byTemplate = fillPattern(template?.reference ?? null, partner, item) || null;
      return { ...item, instruction, obstacle, reference: instruction.reference ?? byTemplate };
    });
    const shared = { account, formerIban: formerIbanOf(account) };
    return Array.from(groupByReference(payables), ([reference, own]) => ({
      ...shared,
      reference,
      items: own,
    }));
  }

  return [...Map.groupBy(accounts, ({ partner }) => partner)].flatMap(([partner, own]) => {
    const usual = defaultAccountOf(own, terms.direction)?.id;
    const byAccount = Map.groupBy(
      itemsOf.get(partner) ?? [],
      (item) => instructionOf(item).bankAccountId ?? usual,
    );
    return own.flatMap((account) => {
      const items = byAccount.get(account.id);
      return items ? candidatesOf(account, items) : [];
    });
  });
}

/** Setting off a partner's purchases against its sales needs an agreement, so no run does it. */
function itemsFor(direction: Direction): Prisma.OpenItemWhereInput {
  const { partner, opposite } = SIDES[direction];
  return {
    reservedBy: null,
    OR: [
      { keptOn: { kind: partner } },
      {
        keptOn: { kind: 'both' },
        line: { voucher: { voucherType: { kind: { notIn: opposite } } } },
      },
    ],
  };
}

/** By the id of the voucher. */
async function foreignCurrencies({
  db,
  companyId,
}: Context): Promise<Map<string, string | undefined>> {
  const vouchers = await db.voucher.findMany({
    where: {
      companyId,
      currency: { not: 'EUR' },
      lines: { some: { openItem: { openAmount: { not: 0 } } } },
    },
    select: { id: true, currency: true },
  });
  return new Map(vouchers.map(({ id, currency }) => [id, currency ?? undefined]));
}
