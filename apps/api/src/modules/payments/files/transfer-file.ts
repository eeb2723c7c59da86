import { randomBytes } from 'node:crypto';
import type { Company } from '@kontor/contracts/companies';
import type { Right } from '@kontor/contracts/endpoint';
import type { StoredFile } from '@kontor/contracts/platform';
import type { CalendarDate } from '@kontor/domain/calendar';
import type { Wording } from '@kontor/domain/wording';
import { writeCreditTransfer, type PostalAddress, type Transfer } from '@kontor/formats/sepa';
import { getBank, getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { lock } from '#platform/database';
import { storeFile } from '#platform/files';

export interface TransferOrder {
  readonly bankId: string;
  readonly executionDate: CalendarDate;
  readonly transfers: readonly Transfer[];
  /** Marks the payments as wages, which keeps their single amounts off the statement. */
  readonly salaries: boolean;
  /** Without this right, a user sees neither the file nor its name. */
  readonly right: Right;
  readonly description: Wording;
}

const KIND = 'sepa-transfer';

/** Writes pain.001.001.09 in the bank's profile. A refusal names each fault under `transfers`. */
export async function storeTransferFile(
  context: Context,
  { bankId, executionDate, transfers, salaries, right, description }: TransferOrder,
): Promise<StoredFile> {
  const { profile, iban, bic } = await getBank(context, bankId);
  const company = await getCompany(context);
  const serial = await nextSerial(context);
  const content = writeCreditTransfer({
    profile,
    // The random part keeps the id unique even after a backup has been restored.
    messageId: `KONTOR-${serial}-${randomBytes(8).toString('hex').toUpperCase()}`,
    createdAt: context.now.toISOString().replace(/\.\d+Z$/, 'Z'),
    debtor: { name: company.name, iban, bic: bic ?? undefined, address: addressOf(company) },
    executionDate,
    isSalary: salaries,
    transfers,
  });
  const name = `SEPA-${serial}-${salaries ? 'Gehalt' : 'Ueberweisung'}-${executionDate}.xml`;
  const mediaType = 'application/xml';
  return storeFile(context, { kind: KIND, name, description, mediaType, right, content });
}

async function nextSerial({ db, companyId }: Context): Promise<string> {
  await lock(db, `transfer-files:${companyId}`);
  const count = await db.file.count({ where: { companyId, kind: KIND } });
  return String(count + 1).padStart(4, '0');
}

function addressOf({ street, postcode, town, country }: Company): PostalAddress | undefined {
  if (!town) return undefined;
  return { street: street ?? undefined, postcode: postcode ?? undefined, town, country };
}
