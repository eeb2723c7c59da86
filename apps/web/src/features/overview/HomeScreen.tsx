import type { Right } from '@kontor/contracts/endpoint';
import { Anchor, Paper, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useCompany } from '#ui/company';
import { Page } from '#ui/page';
import { defineTexts } from '#ui/texts';

const useTexts = defineTexts('home', {
  hint: ['Womit möchten Sie anfangen?', 'Where would you like to start?'],
  entry: ['Belege buchen', 'Enter vouchers'],
  entryHint: [
    'Rechnungen, Gutschriften und Zahlungen, ganz ohne Maus',
    'Invoices, credit notes and payments, with no mouse',
  ],
  partners: ['Kunden und Lieferanten', 'Customers and suppliers'],
  partnersHint: ['Anschriften, Bankdaten und Konditionen', 'Addresses, bank data and terms'],
  imports: ['Daten übernehmen', 'Bring in data'],
  importsHint: [
    'DATEV-Stapel und Tabellen, mit Vorschau',
    'DATEV batches and spreadsheets, with a preview',
  ],
  payments: ['Lieferanten zahlen', 'Pay suppliers'],
  paymentsHint: ['Vom fälligen Posten zur SEPA-Datei', 'From the items due to the SEPA file'],
  assets: ['Anlagen führen', 'Keep fixed assets'],
  assetsHint: ['Abschreibung planen und buchen', 'Plan and post depreciation'],
  payroll: ['Monat abrechnen', 'Settle the month'],
  payrollHint: ['Lohnzettel, Gehaltsdatei und mBGM', 'Payslips, the salary file and the mBGM'],
  reports: ['Auswerten', 'Read the reports'],
  reportsHint: ['Jede Summe führt zu ihren Belegen', 'Every total leads to its vouchers'],
});

const TASKS = [
  ['entry', 'entry', 'ledger:write'],
  ['partners', 'partners', 'ledger:read'],
  ['imports', 'imports', 'ledger:write'],
  ['payments', 'payment-runs', 'payments:write'],
  ['assets', 'assets', 'assets:read'],
  ['payroll', 'payroll', 'payroll:write'],
  ['reports', 'reports', 'company:read'],
] as const satisfies readonly [text: string, path: string, Right][];

export function HomeScreen(): ReactNode {
  const t = useTexts();
  const { company, can, pathTo } = useCompany();
  const tasks = TASKS.filter(
    ([task, , right]) => can(right) && (task !== 'payroll' || company.country === 'AT'),
  );
  return (
    <Page title={company.name} hint={t('hint')}>
      <SimpleGrid cols={3}>
        {tasks.map(([task, path]) => (
          <Paper key={task} withBorder p="sm">
            <Anchor component={Link} to={pathTo(path)} fw={600}>
              {t(task)}
            </Anchor>
            <Text c="dimmed">{t(`${task}Hint`)}</Text>
          </Paper>
        ))}
      </SimpleGrid>
    </Page>
  );
}
