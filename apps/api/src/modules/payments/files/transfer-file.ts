import type { Right } from '@kontor/contracts/endpoint';
import type { StoredFile } from '@kontor/contracts/platform';
import type { CalendarDate } from '@kontor/domain/calendar';
import type { Speed } from '@kontor/domain/payments';
import type { Wording } from '@kontor/domain/wording';
import { writeCreditTransfer, type Transfer } from '@kontor/formats/sepa';
import type { Context } from '#platform/context';
import { storeFile } from '#platform/files';
import { startMessage } from './message.ts';

export interface TransferOrder {
  readonly bankId: string;
  readonly executionDate: CalendarDate;
  readonly transfers: readonly Transfer[];
  /** Marks the payments as wages, which keeps their single amounts off the statement. */
  readonly salaries: boolean;
  readonly speed?: Speed;
  /** Without this right, a user sees neither the file nor its name. */
  readonly right: Right;
  readonly description: Wording;
}

const WORDS: Record<Speed, string> = {
  normal: 'Ueberweisung',
  urgent: 'Eilueberweisung',
  instant: 'Echtzeitueberweisung',
};

/** Writes pain.001 as the bank expects it. A refusal names each fault under `transfers`. */
export async function storeTransferFile(
  context: Context,
  wanted: TransferOrder,
): Promise<StoredFile & { messageId: string }> {
  const { transfers, salaries: isSalary, speed, right, description } = wanted;
  const { order, sender, file } = await startMessage(context, 'sepa-transfer', wanted);
  const content = writeCreditTransfer({ ...order, debtor: sender, isSalary, speed, transfers });
  const stored = await storeFile(context, {
    ...file(wordFor(wanted)),
    description,
    right,
    content,
  });
  return { ...stored, messageId: order.messageId };
}

function wordFor({ salaries, transfers, speed = 'normal' }: TransferOrder): string {
  if (salaries) return 'Gehalt';
  return transfers.every(({ isTax }) => isTax) ? 'Finanzamt' : WORDS[speed];
}
