import type { AccountCheck } from '@kontor/contracts/tax';
import { defineError } from '@kontor/domain/errors';
import { formatMoney, formatNumber, Money } from '@kontor/domain/money';
import type { TaxSum } from '@kontor/domain/tax/returns';
import type { Context } from '#platform/context';
import { reportLink } from '#platform/reports';
import { commonObstacles, type Issue } from '../filings/obstacles.ts';
import type { Taxpayer } from '../settings/taxpayer.ts';
import type { ReturnDraft } from './draft.ts';
import { receiptShifts } from './on-receipt.ts';

/** More than cut-off cents and the rounding of single invoices usually come to. */
const USUAL_ROUNDING = Money.of(5);

const noBox = defineError('tax-code-without-box', ({ code, rate }: TaxSum) => ({
  de: `Für ${code.code} mit ${formatNumber(rate, 'de')} % hat das Formular dieses Zeitraums keine Kennzahl. Buchen Sie die Belege mit einem anderen Steuercode.`,
  en: `This period's form has no box for ${code.code} at ${formatNumber(rate, 'en')} %. Post the vouchers with another tax code.`,
}));

const exemptionMissing = defineError('exemption-missing', () => ({
  de: 'Zur Kennzahl 020 verlangt FinanzOnline die Ziffer der Befreiung in § 6 Abs. 1 UStG. Tragen Sie sie in den Einstellungen ein.',
  en: 'With box 020, FinanzOnline asks for the number of the exemption in § 6 (1) UStG. Enter it in the settings.',
}));

const accountDiffers = defineError('vat-account-differs', (row: AccountCheck) => {
  const isDebit = Money.of(row.difference).isNegative();
  const amount = Money.of(row.difference).abs();
  return {
    de: `Auf ${row.account} ${row.name} sind ${formatMoney(amount, 'de')} ohne Steuercode im ${isDebit ? 'Soll' : 'Haben'} gebucht. Sie fehlen in der Voranmeldung.`,
    en: `${formatMoney(amount, 'en')} was ${isDebit ? 'debited' : 'credited'} to ${row.account} ${row.name} without a tax code. It is not in the return.`,
  };
});

const roundingLarge = defineError('vat-rounding-large', (rounding: Money) => ({
  de: `Die Steuer laut Formular weicht um ${formatMoney(rounding, 'de')} von der gebuchten ab. Prüfen Sie die Steuercodes, bevor das als Rundung gebucht wird.`,
  en: `The form's tax differs from the booked tax by ${formatMoney(rounding, 'en')}. Check the tax codes before this is posted as rounding.`,
}));

export async function obstaclesOf(
  context: Context,
  taxpayer: Taxpayer,
  draft: ReturnDraft,
): Promise<Issue[]> {
  const { period, form, figures } = draft;
  const { from, to } = period;
  // Under taxation on receipt, a payment counts although it carries no tax code.
  const counted = receiptShifts(context, taxpayer, period)
    ? {}
    : { lines: { some: { taxCode: { not: null } } } };
  const issues = await commonObstacles(context, taxpayer, draft, counted);
  for (const sum of form.unplaced) {
    const link = reportLink('vat-lines', { from, to, taxCode: sum.code.code });
    issues.push({ error: noBox(sum), link });
  }
  if ('020' in figures && taxpayer.settings.exemption === null) {
    issues.push({ error: exemptionMissing(), link: { target: 'screen', key: 'vat-settings' } });
  }
  return issues;
}

export function noticesOf(
  { period: { from, to } }: ReturnDraft,
  check: readonly AccountCheck[],
  rounding: Money,
): Issue[] {
  const differing = check
    .filter(({ difference }) => !Money.of(difference).isZero())
    .map((row) => ({
      error: accountDiffers(row),
      link: reportLink('account-sheet', { account: row.account, from, to }),
    }));
  const isLarge = rounding.abs().greaterThan(USUAL_ROUNDING);
  return isLarge ? [...differing, { error: roundingLarge(rounding) }] : differing;
}
