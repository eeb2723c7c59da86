// What every payment file starts from: its number, its id, and who sends it through which bank.

import { randomBytes } from 'node:crypto';
import type { Company } from '@kontor/contracts/companies';
import type { FileKind } from '@kontor/contracts/platform';
import type { CalendarDate } from '@kontor/domain/calendar';
import type { AccountHolder, Order, PostalAddress } from '@kontor/formats/sepa';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { lock } from '#platform/database';
import { getBankWithTerms } from '../settings/settings.ts';

interface Message {
  readonly order: Order;
  readonly sender: AccountHolder;
  readonly file: (word: string) => { kind: FileKind; name: string; mediaType: string };
}

export async function startMessage(
  context: Context,
  kind: 'sepa-transfer' | 'sepa-debit',
  { bankId, executionDate }: { bankId: string; executionDate: CalendarDate },
): Promise<Message> {
  const { profile, olderFormat, iban, bic } = await getBankWithTerms(context, bankId);
  const company = await getCompany(context);
  const serial = await nextSerial(context, kind);
  return {
    order: {
      profile,
      olderFormat,
      executionDate,
      // The random part keeps the id unique even after a backup has been restored.
      messageId: `KONTOR-${serial}-${randomBytes(8).toString('hex').toUpperCase()}`,
      createdAt: context.now.toISOString().replace(/\.\d+Z$/, 'Z'),
    },
    sender: { name: company.name, iban, bic: bic ?? undefined, address: addressOf(company) },
    file: (word) => ({
      kind,
      name: `SEPA-${serial}-${word}-${executionDate}.xml`,
      mediaType: 'application/xml',
    }),
  };
}

async function nextSerial({ db, companyId }: Context, kind: FileKind): Promise<string> {
  await lock(db, `${kind}-files:${companyId}`);
  const count = await db.file.count({ where: { companyId, kind } });
  return String(count + 1).padStart(4, '0');
}

function addressOf({ street, postcode, town, country }: Company): PostalAddress | undefined {
  if (!town) return undefined;
  return { street: street ?? undefined, postcode: postcode ?? undefined, town, country };
}
