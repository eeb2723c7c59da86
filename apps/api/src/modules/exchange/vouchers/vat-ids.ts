// Entry refuses EU trade without the partner's VAT ID. Old books are taken as they are, with a warning.

import { defineError, type KontorError } from '@kontor/domain/errors';
import type { RowDraft } from '@kontor/domain/exchange';
import type { Books, VoucherDraft } from '@kontor/domain/ledger';
import { needsVatIds } from '@kontor/domain/ledger/review';
import { wording } from '@kontor/domain/wording';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';

export interface VatIds {
  warningsOn(drafted: RowDraft): KontorError[];
  complete(drafted: RowDraft): RowDraft;
}

const vatIdMissing = defineError('import-vat-id-missing', () =>
  wording(
    'Für diesen EU-Umsatz fehlt eine gültige UID-Nummer des Partners. Die Zeile wird gebucht; tragen Sie die Nummer beim Partner nach.',
    "This EU transaction lacks a valid VAT ID of the partner. The row is booked; add the number to the partner's record.",
  ),
);

export async function loadVatIds(context: Context, books: Books): Promise<VatIds> {
  const { db, companyId } = context;
  const ownVatId = (await getCompany(context)).vatId ?? undefined;
  const partners = await db.partner.findMany({
    where: { companyId, vatId: { not: null } },
    select: { number: true, vatId: true },
  });
  const stored = new Map(partners.map(({ number, vatId }) => [number, vatId ?? undefined]));
  const vatIdOf = ({ partnerVatId, lines }: VoucherDraft): string | undefined =>
    partnerVatId ?? lines.map(({ account }) => stored.get(account)).find(Boolean);

  return {
    warningsOn: ({ line, draft }) =>
      needsVatIds(draft, books) && !vatIdOf(draft) ? [vatIdMissing().at(line)] : [],
    complete(drafted) {
      const { draft } = drafted;
      if (!needsVatIds(draft, books)) return drafted;
      return { ...drafted, draft: { ...draft, ownVatId, partnerVatId: vatIdOf(draft) } };
    },
  };
}
