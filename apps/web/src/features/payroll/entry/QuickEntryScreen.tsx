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
import { Decimal } from '@kontor/domain/money';
import { mapValues } from '@kontor/domain/payroll';
import { Alert, Button, CloseButton, Group, Stack, Text } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { showDone, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { FieldRow, Form, MoreFields, useApiForm } from '#ui/form';
import { Picker } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { defineTexts, useFormat } from '#ui/texts';
import { staffOptions } from '../employees/staff-options.ts';
import { FieldInput, ReferencePicker } from '../records/FieldInput.tsx';
import { WithPayroll } from '../settings/WithPayroll.tsx';

const useQuickTexts = defineTexts('payroll-quick-entry', {
  title: ['Schnellerfassung {{month}}', 'Quick entry for {{month}}'],
  hint: [
    'Zeilen in beliebiger Reihenfolge. Was leer bleibt, rechnet die Formel der Lohnart.',
    'Lines in any order. What stays empty is calculated by the wage type’s formula.',
  ],
  closed: [
    'Dieser Monat ist abgeschlossen. Wählen Sie oben einen offenen.',
    'This month is closed. Choose an open one above.',
  ],
  generator: ['Zeilen für mehrere Personen vorbereiten', 'Prepare lines for several people'],
  first: ['Von Person', 'From person'],
  last: ['Bis Person', 'To person'],
  generate: ['Zeilen einfügen', 'Insert the lines'],
  added: ['Zeilen hinzugefügt: {{count}}', 'Lines added: {{count}}'],
  totals: ['Menge {{quantity}} · Betrag {{amount}}', 'Quantity {{quantity}} · amount {{amount}}'],
  remove: ['Zeile entfernen', 'Remove the row'],
});

const { wageType, quantity, rate, amount, costCentre, costObject } = ENTRY_LINE_FIELDS;
const FIELDS = { wageType, quantity, rate, amount, costCentre, costObject };
const SHARES = [10, 10, 4, 4, 5, 6, 6, 1];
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
  const t = useQuickTexts();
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
  const sum = (name: 'quantity' | 'amount'): string =>
    Decimal.sum(
      0,
      ...lines.map((line) => (/^-?\d+(\.\d+)?$/.test(line[name]) ? line[name] : 0)),
    ).toFixed(2);
  const totals = (
    <Text>
      {t('totals', {
        quantity: format.number(sum('quantity')),
        amount: format.money(sum('amount')),
      })}
    </Text>
  );
  return (
    <Page title={t('title', { month: format.month(month) })} hint={t('hint')}>
      {isClosed && (
        <Alert color="yellow" flex="none" role="note" py={6}>
          {t('closed')}
        </Alert>
      )}
      <Generator
        options={options}
        onGenerate={(added) =>
          form.setFieldValue('lines', [...withoutSpare(lines), ...added, BLANK])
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
              <CloseButton
                aria-label={t('remove')}
                tabIndex={-1}
                onClick={() => form.removeListItem('lines', at)}
              />
            </FieldRow>
          ))}
        </Stack>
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

function Generator({
  options,
  onGenerate,
}: {
  options: readonly { value: string; label: string }[];
  onGenerate: (lines: Line[]) => void;
}): ReactNode {
  const t = useQuickTexts();
  const format = useFormat();
  const [first, setFirst] = useState(options[0]?.value ?? '');
  const [last, setLast] = useState(options.at(-1)?.value ?? '');
  const [type, setType] = useState('');
  const placeOf = (number: string): number => options.findIndex(({ value }) => value === number);
  const chosen = options.slice(Math.max(0, placeOf(first)), placeOf(last) + 1);
  return (
    <MoreFields label={t('generator')}>
      <Group align="flex-end" gap="xs">
        <Picker label={t('first')} options={options} value={first} onChange={setFirst} />
        <Picker label={t('last')} options={options} value={last} onChange={setLast} />
        <ReferencePicker
          source="wage-types"
          label={format.word(wageType.label)}
          value={type}
          onChange={setType}
        />
        <Button
          variant="default"
          disabled={!type}
          onClick={() =>
            onGenerate(chosen.map(({ value }) => ({ ...BLANK, employee: value, wageType: type })))
          }
        >
          {t('generate')}
        </Button>
      </Group>
    </MoreFields>
  );
}
