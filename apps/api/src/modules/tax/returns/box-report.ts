import { amountOf } from '@kontor/domain/explanation';
import { computeReturn, SECTION_LABELS } from '@kontor/domain/tax/returns';
import { wording } from '@kontor/domain/wording';
import { MONTH_RANGE } from '#modules/companies';
import { defineReport } from '#platform/reports';
import { loadTaxpayer } from '../settings/taxpayer.ts';
import { linesLink, stagedNote } from './line-report.ts';
import { loadSums } from './sums.ts';

export const vatBoxes = defineReport({
  key: 'vat-boxes',
  title: wording('Umsatzsteuer nach Kennzahlen', 'VAT by box'),
  description: wording(
    'Die Kennzahlen der Voranmeldung über beliebige Monate, etwa für die Jahreserklärung',
    'The boxes of the VAT return over any months, as for the annual return',
  ),
  section: 'period-end',
  right: 'ledger:read',
  parameters: MONTH_RANGE,
  async rows(context, range) {
    const { language } = context;
    const taxpayer = await loadTaxpayer(context);
    const sums = await loadSums(context, taxpayer, range);
    return computeReturn(taxpayer.country, range.to, sums).boxes.map((filled) => {
      const { box, figure, computedTax } = filled;
      // A tax that is only noted stays out of the column that adds up to the amount due.
      const isSummed = box.holds === 'owed' || box.holds === 'deducted';
      const tax = isSummed ? figure : computedTax;
      return {
        section: SECTION_LABELS[box.section][language],
        box: box.number,
        label: box.label[language],
        base: isSummed ? null : amountOf(figure),
        tax: tax ? amountOf(tax).times(box.holds === 'deducted' ? -1 : 1) : null,
        lines: linesLink(filled, range),
      };
    });
  },
  group: ({ section }) => section,
  columns: {
    box: { label: wording('Kennzahl', 'Box'), type: 'text', width: 9, link: (row) => row.lines },
    label: { label: wording('Bezeichnung', 'Name'), type: 'text', width: 44 },
    base: { label: wording('Bemessungsgrundlage', 'Base'), type: 'money', width: 20 },
    tax: { label: wording('Steuer', 'Tax'), type: 'money', total: true },
  },
  notes: stagedNote,
});
