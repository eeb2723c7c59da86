import type { CalendarDate } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { datevAccount } from '@kontor/domain/exchange';
import { wording } from '@kontor/domain/wording';
import type { DatevAccountName, DatevPartner } from '@kontor/formats/datev';
import { convertRows, defineImporter } from '#platform/imports';
import { planAccounts } from '../master-data/accounts.ts';
import { planPartners, type PartnerRow } from '../master-data/partners.ts';
import { headerFacts, readsDatev, withChartCheck } from './file.ts';

const MASTER_DATA = {
  right: 'master-data:write',
  readRight: 'ledger:read',
  repeatable: true,
} as const;

const banksExpired = defineError('datev-banks-expired', () =>
  wording(
    'Alle Bankverbindungen dieses Partners sind abgelaufen; es wird keine übernommen.',
    "All of this partner's bank accounts have expired, so none is taken over.",
  ),
);

const notALedgerAccount = defineError('datev-account-of-partner', (p: { number: string }) => ({
  de: `${p.number} ist ein Personenkonto. Importieren Sie es mit den Debitoren/Kreditoren.`,
  en: `${p.number} is a partner's account. Import it with the Debitoren/Kreditoren.`,
}));

export const datevPartners = defineImporter({
  format: 'datev-partners',
  title: wording('DATEV-Debitoren/Kreditoren', 'DATEV partners'),
  ...MASTER_DATA,
  ...readsDatev('partners'),

  inspect: ({ rows }) => ({
    partners: rows.map(({ account, name, firstName }) => ({ number: account, name, firstName })),
  }),

  async preview(context, { header, rows }, options) {
    const partners = rows.map((row) => toPartnerRow(row, context.today));
    const plan = await planPartners(context, partners, options);
    const expired = rows
      .filter((row, index) => row.bankAccounts.length > 0 && !partners[index]?.values.iban)
      .map(({ line }) => banksExpired().at(line));
    return {
      ...plan,
      facts: headerFacts(header),
      warnings: [...(plan.warnings ?? []), ...expired],
    };
  },
});

export const datevAccountNames = defineImporter({
  format: 'datev-account-names',
  title: wording('DATEV-Kontenbeschriftungen', 'DATEV account names'),
  ...MASTER_DATA,
  ...readsDatev('account-names'),

  inspect: ({ rows }) => ({
    accounts: rows.map(({ account, name }) => ({ number: account, name })),
  }),

  async preview(context, { header, rows: names }, options) {
    const german = withoutTranslations(names);
    const { rows, faults } = convertRows(german, ({ line, account, name }) => {
      const { number, partnerKind } = datevAccount(account, header.accountLength);
      if (partnerKind) throw notALedgerAccount({ number });
      return { line, values: { number, name } };
    });
    const plan = await planAccounts(context, rows, options);
    return withChartCheck(context, header, options, {
      ...plan,
      facts: headerFacts(header),
      faults: [...faults, ...plan.faults],
      unchanged: (plan.unchanged ?? 0) + names.length - german.length,
    });
  },
});

function toPartnerRow(partner: DatevPartner, today: CalendarDate): PartnerRow {
  const { line, account: number, kind, street, postcode, town, country, email, vatId } = partner;
  const name = [partner.firstName, partner.name].filter(Boolean).join(' ');
  const { iban, bic, holder } =
    partner.bankAccounts.find(({ validUntil = today }) => validUntil >= today) ?? {};
  const address = { street, postcode, town, country, email };
  return {
    line,
    values: { number, name, kind, ...address, vatId, iban, bic, accountHolder: holder },
  };
}

/** An account stands once for each language, and the German name is the one that counts. */
function withoutTranslations(rows: readonly DatevAccountName[]): DatevAccountName[] {
  const isGerman = ({ language = 'de' }: DatevAccountName): boolean => /^de/i.test(language);
  const named = new Set(rows.filter(isGerman).map(({ account }) => account));
  return rows.filter((row) => isGerman(row) || !named.has(row.account));
}
