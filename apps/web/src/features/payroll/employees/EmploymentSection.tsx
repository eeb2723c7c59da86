import {
  EMPLOYEE_FIELDS as FIELDS,
  EMPLOYEE_GROUP_LABELS,
  termsIn,
  type Employee,
  type EmploymentRecord,
  type Terms,
} from '@kontor/contracts/payroll';
import { Button, Group, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useCompany } from '#ui/company';
import { DataTable, type Column } from '#ui/table';
import { useFormat } from '#ui/texts';
import { DatesDrawer, TermsDrawer } from './drawers.tsx';
import { useTexts } from './texts.ts';

interface Props {
  employee: Employee;
  employment: EmploymentRecord;
}

/** An employment with its terms, the newest first. */
export function EmploymentSection({ employee, employment }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { can, period } = useCompany();
  const [search, setSearch] = useSearchParams();
  const { id, entryDate, exitDate, terms } = employment;
  const open = (edit: string): void => setSearch({ employment: id, edit });
  const edited = search.get('employment') === id && search.get('edit');
  const corrected = terms.find(({ from }) => from === edited);
  const drawer = { employee, employment, onClose: () => setSearch({}, { replace: true }) };
  const entry = format.date(entryDate);
  return (
    <Stack gap="xs" mt="sm">
      <Group gap="xs">
        <Title order={2} mr="auto">
          {exitDate ? t('span', { entry, exit: format.date(exitDate) }) : t('since', { entry })}
        </Title>
        <Button variant="default" onClick={() => open('dates')}>
          {t('editDates')}
        </Button>
        {can('payroll:write') && <Button onClick={() => open('terms')}>{t('changeTerms')}</Button>}
      </Group>
      <DataTable
        label={t('terms')}
        columns={useColumns()}
        rows={terms.toReversed()}
        maxHeight={240}
        onOpen={({ from }) => open(from)}
      />
      {edited === 'dates' && <DatesDrawer {...drawer} />}
      {edited === 'terms' && (
        <TermsDrawer {...drawer} terms={{ ...termsIn(employment, period), from: period }} isNew />
      )}
      {corrected && <TermsDrawer {...drawer} terms={corrected} isNew={false} />}
    </Stack>
  );
}

function useColumns(): Column<Terms>[] {
  const t = useTexts();
  const format = useFormat();
  function further(terms: Terms): string {
    const { children, commuterKind, commuterKm, benefitInKind, monthlyTaxAllowance } = terms;
    const parts = [
      children.length > 0 && t('childCount', { count: children.length }),
      terms.soleEarner && t('soleEarner'),
      commuterKind && t('commuter', { km: commuterKm ?? 0 }),
      benefitInKind && t('inKind', { amount: format.money(benefitInKind) }),
      monthlyTaxAllowance && t('allowance', { amount: format.money(monthlyTaxAllowance) }),
    ];
    return parts.filter(Boolean).join(' · ');
  }
  return [
    { label: format.word(FIELDS.from), type: 'month', value: ({ from }) => from },
    {
      label: format.word(FIELDS.group),
      value: ({ group }) => format.word(EMPLOYEE_GROUP_LABELS[group]),
    },
    { label: format.word(FIELDS.occupation), width: 20, value: ({ occupation }) => occupation },
    { label: t('further'), width: 40, value: further },
    { label: t('pay'), type: 'money', value: ({ monthlyPay }) => monthlyPay },
  ];
}
