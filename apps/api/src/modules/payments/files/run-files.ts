// The files of a run, and the blocks in them that the bank statement will show.

import { Money } from '@kontor/domain/money';
import { SCHEMES, type Scheme } from '@kontor/domain/payments';
import { debitBlocksOf, writeDirectDebit, type Debit, type Transfer } from '@kontor/formats/sepa';
import type { Context } from '#platform/context';
import { storeFile } from '#platform/files';
import { titleOfRun, type RunHead } from '../runs/runs.ts';
import { requireCreditorId } from '../settings/settings.ts';
import { startMessage } from './message.ts';
import { storeTransferFile } from './transfer-file.ts';

export interface Block {
  readonly fileId: string;
  readonly messageId: string;
  readonly paymentInformationId: string;
  readonly scheme: Scheme | null;
  readonly total: Money;
}

const WORDS: Record<Scheme, string> = { CORE: 'Basislastschrift', B2B: 'Firmenlastschrift' };

export async function storeTransfers(
  context: Context,
  run: RunHead,
  transfers: readonly Transfer[],
): Promise<Block[]> {
  const { id: fileId, messageId } = await storeTransferFile(context, {
    ...run,
    transfers,
    salaries: false,
    right: 'payments:read',
    description: titleOfRun(run),
  });
  return [
    { fileId, messageId, paymentInformationId: messageId, scheme: null, total: sumOf(transfers) },
  ];
}

/** One file for each scheme that occurs. */
export async function storeDebits(
  context: Context,
  run: RunHead,
  all: readonly (Debit & { readonly scheme: Scheme })[],
): Promise<Block[]> {
  const creditorId = await requireCreditorId(context);
  const blocks: Block[] = [];
  for (const scheme of SCHEMES) {
    const debits = all.filter((debit) => debit.scheme === scheme);
    if (debits.length === 0) continue;
    const message = await startMessage(context, 'sepa-debit', run);
    const order = { ...message.order, creditor: message.sender, creditorId, scheme, debits };
    const { id: fileId } = await storeFile(context, {
      ...message.file(WORDS[scheme]),
      description: titleOfRun(run),
      right: 'payments:read',
      content: writeDirectDebit(order),
    });
    for (const block of debitBlocksOf(order)) {
      const ids = { fileId, messageId: order.messageId, paymentInformationId: block.id };
      blocks.push({ ...ids, scheme, total: sumOf(block.debits) });
    }
  }
  return blocks;
}

function sumOf(payments: readonly { amount: Money }[]): Money {
  return Money.sum(payments.map(({ amount }) => amount));
}
