import { cellName, payrollLawApi, type LawItem } from '@kontor/contracts/payroll';
import { isCalendarDate, isMonth, yearOf, type Month } from '@kontor/domain/calendar';
import { Button, Checkbox, SimpleGrid, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useAction, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { FormDrawer, useApiForm } from '#ui/form';
import { ChoiceInput, DateInput, DecimalInput, PlainInput } from '#ui/inputs';
import { RecordList } from '#ui/master-data';
import { Loaded, Page } from '#ui/page';
import type { Column } from '#ui/table';
import { defineTexts, useFormat, useWords } from '#ui/texts';
import { WithPayroll } from './WithPayroll.tsx';

const useTexts = defineTexts('payroll-law', {
  title: ['Gesetzliche Werte {{month}}', 'Legal values for {{month}}'],
  hint: [
    'Ein eigener Wert gilt ab seinem Monat bis zum Jahresende.',
    'A value of your own holds from its month to the end of the year.',
  ],
  value: ['Wert', 'Value'],
  table: ['Tabelle mit {{number}} Werten', 'Table of {{number}} values'],
  statute: ['Quelle', 'Source'],
  from: ['Gültig ab', 'Valid from'],
  state: ['Stand', 'State'],
  provisional: ['vorläufig', 'provisional'],
  own: ['eigener Wert', 'own value'],
  missing: ['fehlt', 'missing'],
  carry: ['Werte des Vorjahres übernehmen', 'Carry the previous year forward'],
  reset: ['Eigenen Wert löschen', 'Delete the own value'],
  markProvisional: ['Als vorläufig kennzeichnen', 'Mark as provisional'],
  validFrom: ['Gilt ab {{month}}.', 'Holds from {{month}}.'],
});

const MOST_CELLS_LISTED = 3;

export function LawScreen(): ReactNode {
  const { period } = useCompany();
  const month = useSearchParams()[0].get('month') ?? period;
  return <WithPayroll>{() => <LawValues month={isMonth(month) ? month : period} />}</WithPayroll>;
}

function LawValues({ month }: { month: Month }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { can } = useCompany();
  const [open, setOpen] = useState<LawItem>();
  const values = useList(payrollLawApi.list, { query: { month } });
  const carrying = useAction(payrollLawApi.carryForward);
  const shown = (value: string): string =>
    /^[\d.]+$/.test(value)
      ? format.number(value)
      : isCalendarDate(value)
        ? format.date(value)
        : ({ true: w('yes'), false: w('no') }[value] ?? value);
  function summaryOf(cells: LawItem['cells']): string {
    if (cells.length > MOST_CELLS_LISTED) return t('table', { number: cells.length });
    return cells
      .map(({ path, value }) =>
        `${format.word(cellName(path.replace(/^\d+$/, '')))} ${shown(value)}`.trim(),
      )
      .join(' · ');
  }
  const columns: Column<LawItem>[] = [
    { label: w('name'), width: 42, value: ({ label }) => label },
    {
      label: t('value'),
      width: 40,
      value: ({ cells, validFrom }) => validFrom && summaryOf(cells),
    },
    { label: t('statute'), value: ({ statute }) => statute },
    { label: t('from'), type: 'date', value: ({ validFrom }) => validFrom },
    {
      label: t('state'),
      width: 12,
      value: ({ validFrom, own, provisional }) =>
        validFrom
          ? [own && t('own'), provisional && t('provisional')].filter(Boolean).join(', ')
          : t('missing'),
    },
  ];
  const actions = can('payroll:write') && values.data?.some(({ validFrom }) => !validFrom) && (
    <Button onClick={() => carrying.mutate({ params: { year: String(yearOf(month)) } })}>
      {t('carry')}
    </Button>
  );
  return (
    <Page title={t('title', { month: format.month(month) })} hint={t('hint')} actions={actions}>
      <Loaded query={values}>
        {(items) => (
          <RecordList
            label={t('value')}
            columns={columns}
            items={items.toSorted((a, b) => a.label.localeCompare(b.label))}
            onOpen={setOpen}
          />
        )}
      </Loaded>
      {open && <OverrideDrawer item={open} month={month} onClose={() => setOpen(undefined)} />}
    </Page>
  );
}

function OverrideDrawer({
  item: { key, label, statute, cells, own },
  month,
  onClose,
}: {
  item: LawItem;
  month: Month;
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const state = useApiForm({
    endpoint: payrollLawApi.set,
    params: { lawKey: key, from: month },
    initialValues: {
      cells: cells.map((cell) => ({ ...cell, path: cell.path || ' ' })),
      provisional: false,
    },
    onSaved: onClose,
  });
  const removal = useAction(payrollLawApi.remove, onClose);
  const actions = own && (
    <Button
      variant="subtle"
      color="red"
      onClick={() => removal.mutate({ params: { lawKey: key, from: own } })}
    >
      {t('reset')}
    </Button>
  );
  return (
    <FormDrawer
      title={label}
      right="payroll:write"
      state={state}
      actions={actions}
      onClose={onClose}
    >
      <Text c="dimmed">
        {statute}. {t('validFrom', { month: format.month(month) })}
      </Text>
      <SimpleGrid cols={2} spacing="sm">
        {cells.map(({ path, value }, at) => {
          const props = {
            label: path ? format.word(cellName(path)) : t('value'),
            ...state.form.getInputProps(`cells.${at}.value`),
          };
          if (value === 'true' || value === 'false')
            return (
              <ChoiceInput key={path} {...props} choices={{ true: w('yes'), false: w('no') }} />
            );
          const Field = isCalendarDate(value)
            ? DateInput
            : /^\d/.test(value)
              ? DecimalInput
              : PlainInput;
          return <Field key={path} {...props} />;
        })}
      </SimpleGrid>
      <Checkbox
        label={t('markProvisional')}
        {...state.form.getInputProps('provisional', { type: 'checkbox' })}
      />
    </FormDrawer>
  );
}
