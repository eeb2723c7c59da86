import {
  employeeApi,
  employmentIn,
  ENTRY_LINE_FIELDS,
  payrollMonthApi,
  PERSON_FIELDS,
  quickEntryApi,
  type Employee,
} from '@kontor/contracts/payroll';
import { monthOf, type Month } from '@kontor/domain/calendar';
import { Decimal, Money } from '@kontor/domain/money';
import { mapValues } from '@kontor/domain/payroll';
import { Alert, Button, CloseButton, Stack, Text } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { showDone, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { FieldRow, Form, useApiForm } from '#ui/form';
import { Picker } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { useFormat } from '#ui/texts';
import { staffOptions } from '../employees/staff-options.ts';
import { FieldInput } from '../records/FieldInput.tsx';
import { WithPayroll } from '../settings/WithPayroll.tsx';
import { Generator } from './Generator.tsx';
import { useTexts } from './texts.ts';
import { useResults } from './use-results.ts';

const { wageType, quantity, rate, amount, costCentre, costObject } = ENTRY_LINE_FIELDS;
const FIELDS = { wageType, quantity, rate, amount, costCentre, costObject };
const SHARES = [10, 10, 4, 4, 5, 6, 6, 5, 1];
const BLANK = { employee: '', ...mapValues(FIELDS, () => '') };
type Line = typeof BLANK;

export function QuickEntryScreen(): ReactNode {
  const { period } = useCompany();
  const employees = useList(employeeApi.list);
  const [saves, setSaves] = useState(0);
  return (
    <WithPayroll>
      {() => (
        <Loaded query={employees}>
          {(staff) => (
            <Grid key={saves} month={period} staff={staff} onSaved={() => setSaves(saves + 1)} />
          )}
        </Loaded>
      )}
    </WithPayroll>
  );
}

function Grid({
  month,
  staff,
  onSaved,
}: {
  month: Month;
  staff: Employee[];
  onSaved: () => void;
}): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { can } = useCompany();
  const state = useApiForm({
    endpoint: quickEntryApi.add,
    params: { month },
    initialValues: { lines: [BLANK] },
    toBody: (values) => ({ lines: withoutSpare(values.lines) }),
    onSaved({ added }) {
      showDone(t('added', { count: added }));
      onSaved();
    },
  });
  const { form } = state;
  const isClosed = useList(payrollMonthApi.list).data?.some(
    (each) => each.closed && month <= each.month,
  );
  const { lines } = form.values;
  // A spare row follows the last one with a wage type, so that Enter can always move on.
  const needsSpare = lines.at(-1)?.wageType !== '';
  useEffect(() => {
    if (needsSpare) form.insertListItem('lines', BLANK);
  }, [needsSpare, form]);

  const options = staffOptions(staff.filter((employee) => isEmployed(employee, month)));
  const results = useResults(month, lines);
  const sum = (name: 'quantity' | 'amount'): string => {
    const values = lines.map((line, at) => results[at]?.[name] ?? line[name]);
    return Decimal.sum(0, ...values.filter((value) => /^-?\d+(\.\d+)?$/.test(value))).toFixed(2);
  };
  // Prepared, but neither filled in nor given an amount by its formula.
  const used = lines.filter((line, at) => {
    const result = results[at];
    const hasValues = line.quantity || line.rate || line.amount;
    return hasValues || !result || !Money.of(result.amount ?? 0).isZero();
  });
  const problems = new Set(
    results.flatMap((result, at) =>
      result?.problem ? `${lines[at]?.employee}: ${result.problem}` : [],
    ),
  );
  const totals = (
    <>
      <Text>
        {t('totals', {
          quantity: format.number(sum('quantity')),
          amount: format.money(sum('amount')),
        })}
      </Text>
      {used.length < lines.length && (
        <Button variant="default" onClick={() => form.setFieldValue('lines', used)}>
          {t('dropUnused')}
        </Button>
      )}
    </>
  );
  return (
    <Page title={t('title', { month: format.month(month) })} hint={t('hint')}>
      {isClosed && (
        <Alert color="yellow" flex="none" role="note" py={6}>
          {t('closed')}
        </Alert>
      )}
      <Generator
        people={options}
        onGenerate={(added) =>
          form.setFieldValue('lines', [
            ...withoutSpare(lines),
            ...added.map((line) => ({ ...BLANK, ...line })),
            BLANK,
          ])
        }
      />
      <Form state={state} actions={totals} readOnly={!can('payroll:write') || isClosed} guarded>
        <Stack gap={4}>
          <FieldRow shares={SHARES}>
            {[PERSON_FIELDS.number, ...Object.values(FIELDS)].map(({ label }) => (
              <Text key={label.en} fw={500}>
                {format.word(label)}
              </Text>
            ))}
            <Text fw={500} ta="right">
              {t('result')}
            </Text>
          </FieldRow>
          {lines.map((_line, at) => (
            <FieldRow key={at} shares={SHARES}>
              <Picker
                aria-label={format.word(PERSON_FIELDS.number.label)}
                autoFocus={at === 0}
                options={options}
                {...form.getInputProps(`lines.${at}.employee`)}
              />
              {Object.entries(FIELDS).map(([name, field]) => (
                <FieldInput
                  key={name}
                  form={form}
                  path={`lines.${at}.${name}`}
                  field={field}
                  unlabelled
                />
              ))}
              <Text ta="right" pt={5}>
                {results[at]?.amount && format.money(results[at].amount)}
              </Text>
              <CloseButton
                aria-label={t('remove')}
                tabIndex={-1}
                onClick={() => form.removeListItem('lines', at)}
              />
            </FieldRow>
          ))}
        </Stack>
        {!isClosed && problems.size > 0 && (
          <Alert color="yellow" role="status" py={6}>
            {[...problems].map((problem) => (
              <Text key={problem}>{problem}</Text>
            ))}
          </Alert>
        )}
      </Form>
    </Page>
  );
}

function withoutSpare(lines: readonly Line[]): Line[] {
  return lines.slice(0, lines.findLastIndex((line) => Object.values(line).some(Boolean)) + 1);
}

function isEmployed(employee: Employee, month: Month): boolean {
  const { entryDate, exitDate } = employmentIn(employee, month);
  return monthOf(entryDate) <= month && (exitDate === null || month <= monthOf(exitDate));
}
