// How vouchers appear in the search and the change log.

import { DIMENSION_LABELS } from '@kontor/contracts/companies';
import { formatDate } from '@kontor/domain/calendar';
import { formatMoney } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Search } from '#platform/search';
import { toVoucher } from './views.ts';

export const voucherSearch: Search = {
  right: 'ledger:read',
  async find({ db, companyId, language }, { anywhere, take }) {
    const vouchers = await db.voucher.findMany({
      where: { companyId, OR: [{ number: anywhere }, { reference: anywhere }, { text: anywhere }] },
      orderBy: { id: 'desc' },
      take,
    });
    return vouchers.map(toVoucher).map(({ id, type, number, date, amount, text }) => ({
      title: `${type} ${number} ${text}`.trim(),
      description: `${formatDate(date, language)} · ${formatMoney(amount, language)}`,
      link: { target: 'voucher', key: id },
    }));
  },
};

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
