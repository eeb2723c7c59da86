import { ROWS_LISTED } from '@kontor/contracts/exchange';
import { defineError, type KontorError } from '@kontor/domain/errors';
import { DE_TEMPORARY_STANDARD_RATE } from '@kontor/domain/law/vat';
import { wording } from '@kontor/domain/wording';
import type { DatevBatch, DatevBooking } from '@kontor/formats/datev';
import { convertRows, defineImporter } from '#platform/imports';
import { planVouchers } from '../vouchers/plan.ts';
import { headerFacts, readsDatev, withChartCheck } from './file.ts';
import { toPostingRow } from './posting-row.ts';
import { loadTaxKeys } from './tax-keys.ts';

const LONGEST_BATCH_NAME = 120;

const ratesLowered = defineError('datev-rates-lowered', () =>
  wording(
    'Die Datei reicht in die Zeit der befristet gesenkten Steuersätze. Automatikkonten und die üblichen Schlüssel bucht Kontor zum gewöhnlichen Satz; prüfen Sie die Steuer.',
    'The file reaches into the time of the temporarily lowered VAT rates. Kontor books automatic accounts and the usual keys at the ordinary rate; check the tax.',
  ),
);

export const datevBookings = defineImporter<DatevBatch>({
  format: 'datev-bookings',
  title: wording('DATEV-Buchungsstapel', 'DATEV posting batch'),
  right: 'ledger:write',
  readRight: 'ledger:read',
  ...readsDatev('bookings'),

  inspect: ({ rows, errors }) => ({
    vouchers: {
      count: rows.length + errors.length,
      rows: rows.slice(0, ROWS_LISTED).map((row) => ({
        ...row,
        amount: String(row.side === 'debit' ? row.amount : row.amount.negated()),
        text: row.text ?? '',
      })),
    },
  }),

  async preview(context, { header, rows: bookings }, options) {
    const keys = await loadTaxKeys(context, bookings, options);
    const { rows, faults } = convertRows(bookings, (row) => toPostingRow(row, header, keys));
    const batchName = `DATEV: ${options.name || header.name || 'Buchungsstapel'}`
      .slice(0, LONGEST_BATCH_NAME)
      .toWellFormed();
    const { fiscalYearStart } = header;
    const plan = await planVouchers(context, { batchName, fiscalYearStart, rows }, options);

    return withChartCheck(context, header, options, {
      ...plan,
      facts: headerFacts(header),
      faults: [...faults, ...plan.faults],
      warnings: [...loweredRateWarning(bookings), ...(plan.warnings ?? [])],
      decisions: { ...plan.decisions, taxKeys: keys.questions },
      async run(progress) {
        await keys.remember();
        return plan.run(progress);
      },
    });
  },
});

function loweredRateWarning(rows: readonly DatevBooking[]): KontorError[] {
  const isAffected = rows.some(({ date, serviceDate = date }) =>
    DE_TEMPORARY_STANDARD_RATE.rows.some(
      ({ from, to = serviceDate }) => from <= serviceDate && serviceDate <= to,
    ),
  );
  return isAffected ? [ratesLowered()] : [];
}
