import { EMPLOYEE_GROUP_LABELS, settlementApi, type Payslip } from '@kontor/contracts/payroll';
import { yearOf } from '@kontor/domain/calendar';
import { Alert, Button, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { useAction, useApi, useDownload } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { Facts, Loaded, Page } from '#ui/page';
import { defineTexts, useFormat } from '#ui/texts';
import { ProvisionalLaw } from '../ProvisionalLaw.tsx';
import { FigureTable } from './FigureTable.tsx';

const useTexts = defineTexts('payslip', {
  hint: ['Jeder Betrag öffnet seine Berechnung.', 'Each amount opens its calculation.'],
  pdf: ['PDF', 'PDF'],
  employee: ['Zur Person', 'To the employee'],
  back: ['Zum Monat', 'To the month'],
  enter: ['Erfassen', 'Enter pay'],
  withdraw: ['Zurücknehmen', 'Withdraw'],
  notStanding: [
    'Diese Version wurde ersetzt oder zurückgenommen.',
    'This version has been replaced or withdrawn.',
  ],
  pay: ['Bezüge', 'Pay'],
  statutory: ['Gesetzliche Abzüge', 'Statutory deductions'],
  deductions: ['Auszahlung', 'Payout'],
  bases: ['Bemessungsgrundlagen', 'Bases'],
  employer: ['Abgaben des Dienstgebers', 'Employer’s charges'],
  year: ['Jahr {{year}} bisher', '{{year}} so far'],
  gross: ['Brutto', 'Gross'],
  sv: ['SV', 'SV'],
  wageTax: ['Lohnsteuer', 'Wage tax'],
  net: ['Netto', 'Net'],
  garnishment: ['Pfändung', 'Garnishment'],
  sheet: ['Pfändungsberechnung', 'Garnishment sheet'],
  changes: ['Anders als im Vormonat', 'Changes since last month'],
  versions: ['Versionen', 'Versions'],
  version: [
    'Version {{version}} vom {{moment}}: {{payout}}',
    'Version {{version}} of {{moment}}: {{payout}}',
  ],
});

export function PayslipScreen(): ReactNode {
  const { settlementId } = useParams();
  const payslip = useApi(settlementApi.get, { params: { settlementId } });
  return <Loaded query={payslip}>{(loaded) => <PayslipPage payslip={loaded} />}</Loaded>;
}

function PayslipPage({ payslip }: { payslip: Payslip }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { month, name, number, group } = payslip;
  const hint = [number, format.word(EMPLOYEE_GROUP_LABELS[group]), t('hint')].join(' · ');
  return (
    <Page
      title={`${name} · ${format.month(month)}`}
      hint={hint}
      actions={<Actions payslip={payslip} />}
    >
      {[...(payslip.standing ? [] : [t('notStanding')]), ...payslip.notices].map((notice) => (
        <Alert key={notice} color="yellow" flex="none" py={6}>
          {notice}
        </Alert>
      ))}
      <ProvisionalLaw values={payslip.provisionalLaw} />
      <SimpleGrid cols={2} spacing={48}>
        <Stack gap="sm">
          <FigureTable title={t('pay')} rows={payslip.pay} endsInTotal />
          <FigureTable title={t('statutory')} rows={payslip.statutory} endsInTotal />
          <FigureTable title={t('deductions')} rows={payslip.deductions} endsInTotal />
          {payslip.changes.length > 0 && (
            <div>
              <Title order={2}>{t('changes')}</Title>
              {payslip.changes.map((change) => (
                <Text key={change}>{change}</Text>
              ))}
            </div>
          )}
          <YearAndVersions payslip={payslip} />
        </Stack>
        <Stack gap="sm">
          <FigureTable title={t('bases')} rows={payslip.bases} />
          {payslip.garnishment.length > 0 && (
            <FigureTable title={t('garnishment')} rows={payslip.garnishment} />
          )}
          <FigureTable title={t('employer')} rows={payslip.employer} endsInTotal />
        </Stack>
      </SimpleGrid>
    </Page>
  );
}

function Actions({
  payslip: { id, month, employeeId, employmentId, standing, closed, garnishment },
}: {
  payslip: Payslip;
}): ReactNode {
  const t = useTexts();
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  const monthPath = pathTo(`payroll?month=${month}`);
  const params = { settlementId: id };
  const pdf = useDownload(settlementApi.print);
  const sheet = useDownload(settlementApi.garnishmentSheet);
  const withdrawal = useAction(settlementApi.withdraw, () => void navigate(monthPath));
  return (
    <>
      {standing && can('payroll:write') && (
        <>
          {!closed && (
            <Button
              variant="subtle"
              color="red"
              loading={withdrawal.isPending}
              onClick={() => withdrawal.mutate({ params })}
            >
              {t('withdraw')}
            </Button>
          )}
          <Button
            variant="default"
            component={Link}
            to={pathTo(`payroll/entries/${month}/${employmentId}`)}
          >
            {t('enter')}
          </Button>
        </>
      )}
      <Button variant="default" component={Link} to={pathTo(`employees/${employeeId}`)}>
        {t('employee')}
      </Button>
      <Button variant="default" component={Link} to={monthPath}>
        {t('back')}
      </Button>
      {garnishment.length > 0 && (
        <Button
          variant="default"
          loading={sheet.isPending}
          onClick={() => sheet.mutate({ params })}
        >
          {t('sheet')}
        </Button>
      )}
      <Button loading={pdf.isPending} onClick={() => pdf.mutate({ params })}>
        {t('pdf')}
      </Button>
    </>
  );
}

function YearAndVersions({
  payslip: { id, month, year, versions },
}: {
  payslip: Payslip;
}): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (
    <>
      <div>
        <Title order={2}>{t('year', { year: yearOf(month) })}</Title>
        <Facts
          facts={[
            [t('gross'), format.money(year.gross)],
            [t('sv'), format.money(year.svEmployee)],
            [t('wageTax'), format.money(year.wageTax)],
            [t('net'), format.money(year.net)],
          ]}
        />
      </div>
      <div>
        <Title order={2}>{t('versions')}</Title>
        {versions.toReversed().map(({ id: key, version, settledAt, payout }) => (
          <Text key={key}>
            <RecordLink to={key === id ? null : { target: 'settlement', key }}>
              {t('version', {
                version,
                moment: format.moment(settledAt),
                payout: format.money(payout),
              })}
            </RecordLink>
          </Text>
        ))}
      </div>
    </>
  );
}
