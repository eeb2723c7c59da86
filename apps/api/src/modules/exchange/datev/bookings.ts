import { defineError, type KontorError } from '@kontor/domain/errors';
import { DE_TEMPORARY_STANDARD_RATE } from '@kontor/domain/law/vat';
import { debitPositive } from '@kontor/domain/ledger';
import { wording } from '@kontor/domain/wording';
import type { DatevBatch, DatevBooking } from '@kontor/formats/datev';
import { loadBooks } from '#modules/companies';
import { convertRows, defineImporter } from '#platform/imports';
import { inspectVouchers, VOUCHER_RIGHTS } from '../vouchers/inspection.ts';
import { planVouchers } from '../vouchers/plan.ts';
import { loadTaxKeys } from '../vouchers/tax-keys.ts';
import { headerFacts, readsDatev, withChartCheck } from './file.ts';
import { postingRowReader } from './posting-row.ts';

export const DATEV_BOOKINGS = 'datev-bookings';

const ratesLowered = defineError('datev-rates-lowered', () =>
  wording(
    'Die Datei reicht in die Zeit der befristet gesenkten Steuersätze. Automatikkonten und die üblichen Schlüssel bucht Kontor zum gewöhnlichen Satz; prüfen Sie die Steuer.',
    'The file reaches into the time of the temporarily lowered VAT rates. Kontor books automatic accounts and the usual keys at the ordinary rate; check the tax.',
  ),
);

export const datevBookings = defineImporter<DatevBatch>({
  format: DATEV_BOOKINGS,
  title: wording('DATEV-Buchungsstapel', 'DATEV posting batch'),
  ...VOUCHER_RIGHTS,
  ...readsDatev('bookings'),

  inspect: (file) => inspectVouchers(file, (row) => ({ ...row, amount: debitPositive(row) })),

  async preview(context, { header, rows: bookings }, options) {
    const keys = await loadTaxKeys(context, DATEV_BOOKINGS, await loadBooks(context, []), options);
    const { rows, faults } = convertRows(bookings, postingRowReader(header, keys));
    const batchName = `DATEV: ${options.name || header.name || 'Buchungsstapel'}`;
    const { fiscalYearStart } = header;
    const plan = await planVouchers(context, { batchName, fiscalYearStart, rows }, options);

    return withChartCheck(context, header, options, {
      ...plan,
      facts: headerFacts(header),
      faults: [...faults, ...plan.faults],
      warnings: [...loweredRateWarning(bookings), ...(plan.warnings ?? [])],
      decisions: { ...plan.decisions, taxKeys: keys.questions() },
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
