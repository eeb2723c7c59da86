// An item's own bank account, structured reference and payment block.

import type { InstructedItem, ItemInstruction } from '@kontor/contracts/payments';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import { lockItemsForClearing } from '#modules/ledger';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { findAccounts, UNTOUCHED } from '../accounts/accounts.ts';

const AS_USUAL: ItemInstruction = { bankAccountId: null, reference: null, blocked: false };

const foreignAccount = defineError('account-of-other-partner', () => ({
  de: 'Wählen Sie eine Bankverbindung des Partners, zu dem der Posten gehört.',
  en: 'Choose a bank account of the partner to whom the item belongs.',
}));

export async function loadInstructions({
  db,
  companyId,
}: Context): Promise<(item: { id: string }) => ItemInstruction> {
  const stored = await db.itemInstruction.findMany({
    where: { companyId },
    omit: { companyId: true },
  });
  const byItem = new Map(stored.map(({ openItemId, ...instruction }) => [openItemId, instruction]));
  return ({ id }) => byItem.get(id) ?? AS_USUAL;
}

export async function getInstruction(
  { db, companyId }: Context,
  id: string,
): Promise<InstructedItem> {
  const { number, account, instruction } = found(
    await db.openItem.findFirst({ where: { companyId, id }, include: { instruction: true } }),
  );
  const partner = await db.partner.findFirst({ where: { companyId, number: account } });
  const { bankAccountId, reference, blocked } = instruction ?? AS_USUAL;
  return { number, partnerId: partner?.id ?? null, bankAccountId, reference, blocked };
}

/** Refuses an item that a waiting run has reserved. */
export async function instructItem(
  context: Context,
  itemId: string,
  instruction: ItemInstruction,
): Promise<void> {
  const { db, companyId } = context;
  const [locked] = (await lockItemsForClearing(context, [itemId])).values();
  const { id: openItemId, account: number } = found(locked);
  if (instruction.bankAccountId) {
    const accounts = await findAccounts(context, { number });
    const chosen = accounts.find(({ id }) => id === instruction.bankAccountId);
    if (!chosen) throw foreignAccount().at('bankAccountId');
    // A main account has no row until something refers to it.
    const row = { ...UNTOUCHED, companyId, id: chosen.id, partnerId: chosen.partnerId };
    if (chosen.isMain) await db.partnerBankAccount.createMany({ data: row, skipDuplicates: true });
  }
  await db.itemInstruction.upsert({
    where: { companyId_openItemId: { companyId, openItemId } },
    create: { companyId, openItemId, ...instruction },
    update: instruction,
  });
}

export const instructionSubject: ChangeSubject = {
  key: 'item-instruction',
  label: wording('Zahlungsangaben eines Postens', 'Payment details of an item'),
  right: 'payments:read',
  async title({ db }, ids) {
    const items = await db.openItem.findMany({ where: { id: { in: ids } } });
    return new Map(items.map(({ id, account, number }) => [id, `${account} ${number}`]));
  },
  fields: {
    reference: wording('Zahlungsreferenz', 'Structured reference'),
    blocked: wording('Zahlsperre', 'Payment block'),
  },
};
