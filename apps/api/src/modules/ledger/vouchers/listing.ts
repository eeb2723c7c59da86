// How vouchers appear in the search and the change log.

import { DIMENSION_LABELS } from '@kontor/contracts/companies';
import { formatDate } from '@kontor/domain/calendar';
import { formatMoney } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import type { Search, SearchTerm } from '#platform/search';
import { toVoucher } from './views.ts';

const LATEST = 2000;
/** The index can only narrow a search down that has three letters or digits in a row. */
const HAS_TRIGRAM = /[\p{L}\p{N}]{3}/u;

export const voucherSearch: Search = {
  right: 'ledger:read',
  async find(context, term) {
    const { db, companyId, language } = context;
    const vouchers = await db.voucher.findMany({
      where: { companyId, id: { in: await idsOfHits(context, term) } },
      orderBy: { id: 'desc' },
    });
    return vouchers.map(toVoucher).map(({ id, type, number, date, amount, text }) => ({
      title: `${type} ${number} ${text}`.trim(),
      description: `${formatDate(date, language)} · ${formatMoney(amount, language)}`,
      link: { target: 'voucher', key: id },
    }));
  },
};

/** A common word is met among the latest vouchers, and a rare one is quick in the index. */
async function idsOfHits(
  { db, companyId }: Context,
  { text, anywhere, take }: SearchTerm,
): Promise<string[]> {
  const pattern = `%${anywhere.contains}%`;
  const latest = await db.$queryRaw<{ id: string }[]>`
    SELECT id FROM (
      SELECT * FROM "Voucher" WHERE "companyId" = ${companyId}::uuid ORDER BY id DESC LIMIT ${LATEST}
    ) latest
    WHERE searched_text(number, reference, text) LIKE lower(${pattern}) LIMIT ${take}`;
  const numbered = await db.voucher.findMany({
    where: { companyId, number: text },
    select: { id: true },
    take,
  });
  const older =
    latest.length < take && HAS_TRIGRAM.test(text)
      ? await db.$queryRaw<{ id: string }[]>`
        SELECT id FROM vouchers_containing(${pattern}, ${LATEST}::int) id ORDER BY id DESC LIMIT ${take}`
      : [];
  return [...new Set([...numbered, ...latest, ...older].map(({ id }) => id))].slice(0, take);
}

export const voucherSubject: ChangeSubject = {
  key: 'voucher',
  label: wording('Beleg', 'Voucher'),
  right: 'ledger:read',
  title: ['type', 'number'],
  fields: {
    date: wording('Belegdatum', 'Voucher date'),
    postingDate: wording('Buchungsdatum', 'Posting date'),
    account: wording('Konto', 'Account'),
    contraAccount: wording('Gegenkonto', 'Contra account'),
    amount: { label: wording('Betrag', 'Amount'), type: 'money' },
    taxCode: wording('Steuercode', 'Tax code'),
    number: wording('Belegnummer', 'Voucher number'),
    reference: wording('Rechnungsnummer', 'Invoice number'),
    text: wording('Text', 'Text'),
    serviceDate: wording('Leistungsdatum', 'Service date'),
    ...DIMENSION_LABELS,
  },
};
