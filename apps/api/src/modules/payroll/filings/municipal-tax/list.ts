import { formatMonth } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter } from '#platform/reports';
import { latestSettledMonth } from '../../reports/figures.ts';
import { loadEmployer } from '../employer.ts';
import { loadShares } from './shares.ts';

export const municipalTaxList = defineReport({
  key: 'municipal-tax-year',
  title: wording('Kommunalsteuer-Jahresliste', 'Municipal tax by month'),
  description: wording(
    'Die Monate jeder Gemeinde mit Grundlage und Steuer',
    'Each municipality’s months with base and tax',
  ),
  section: 'payroll',
  right: 'payroll-all:read',
  parameters: { to: parameter.month(wording('Jahr bis', 'Through'), latestSettledMonth) },
  async rows(context, { to }) {
    const shares = await loadShares(context, await loadEmployer(context), to);
    return shares
      .map(({ site, month, ...share }) => ({
        ...share,
        place: [site.municipalityCode, site.municipalityName ?? site.name]
          .filter(Boolean)
          .join(' '),
        key: month,
        month: formatMonth(month, context.language),
      }))
      .sort((a, b) => a.place.localeCompare(b.place));
  },
  group: ({ place }) => place,
  columns: {
    month: {
      label: wording('Monat', 'Month'),
      type: 'text',
      link: ({ key }) => ({ target: 'payroll-month', key }),
    },
    payroll: { label: wording('Lohnsumme', 'Payroll'), type: 'money', width: 14, total: true },
    allowance: { label: wording('Freibetrag', 'Allowance'), type: 'money', width: 14, total: true },
    base: { label: wording('Grundlage', 'Base'), type: 'money', width: 14, total: true },
    tax: {
      label: wording('Kommunalsteuer', 'Municipal tax'),
      type: 'money',
      width: 16,
      total: true,
    },
    viennaLevy: {
      label: wording('Wiener DGA', 'Vienna levy'),
      type: 'money',
      width: 14,
      total: true,
    },
  },
});
