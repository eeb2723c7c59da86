import {
  payEntryApi,
  wageTypeApi,
  wageTypeName,
  type MonthRow,
  type PayEntry,
} from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { Anchor, Button, CloseButton, Group, Table, Text, Title } from '@mantine/core';
import { useRef, type ReactNode } from 'react';
import { useApi, useList } from '#ui/api';
import { FieldRow, useApiForm, withBlanks } from '#ui/form';
import { AmountInput, DecimalInput, Picker } from '#ui/inputs';
import { RefusalAlert } from '#ui/page';
import { useFormat, useWords } from '#ui/texts';
import type { Inputs } from '../fields.ts';
import { FormDrawer } from '../FormDrawer.tsx';
import { useTexts } from './texts.ts';

interface Props {
  month: Month;
  row: MonthRow;
  onSettle: () => void;
  onClose: () => void;
}

const BLANK_LINE = { wageType: '', hours: '', amount: '', premiumPercent: '' };
type Line = typeof BLANK_LINE;

export function EntryDrawer(props: Props): ReactNode {
  const params = { month: props.month, employmentId: props.row.employmentId };
  const { data, error, isFetchedAfterMount } = useApi(payEntryApi.get, { params });
  if (!data || !isFetchedAfterMount) return <RefusalAlert error={error} />;
  return <EntryForm {...props} entry={data} />;
}

function EntryForm({
  month,
  row,
  entry,
  onSettle,
  onClose,
}: Props & { entry: PayEntry }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const settles = useRef(true);
  const state = useApiForm({
    endpoint: payEntryApi.set,
    params: { month, employmentId: row.employmentId },
    initialValues: { lines: [...withBlanks(entry.lines), BLANK_LINE], version: entry.version },
    toBody: ({ lines, version }) => ({
      lines: lines.slice(0, lines.findLastIndex(isFilled) + 1),
      version,
    }),
    onSaved() {
      onClose();
      if (settles.current) onSettle();
    },
  });
  const { form } = state;
  const { lines } = form.values;
  const add = (line: Line): void => form.setFieldValue('lines', [...lines.filter(isFilled), line]);
  const saveOnly = (
    <Button
      variant="default"
      onClick={() => {
        settles.current = false;
        state.submit();
      }}
    >
      {t('saveOnly')}
    </Button>
  );
  const settling = {
    ...state,
    submit() {
      settles.current = true;
      state.submit();
    },
  };
  return (
    <FormDrawer
      title={`${row.name} · ${format.month(month)}`}
      size={680}
      state={settling}
      submitLabel={t('saveAndSettle')}
      actions={saveOnly}
      onClose={onClose}
    >
      <Proposals proposed={entry.proposed} lines={lines} onReplace={add} />
      <div>
        <Title order={3}>{t('entered')}</Title>
        <Text c="dimmed">{t('enteredHint')}</Text>
      </div>
      {lines.map((_line, at) => (
        <LineFields
          key={at}
          form={form}
          at={at}
          onRemove={() => form.removeListItem('lines', at)}
        />
      ))}
      <Group>
        <Button variant="default" onClick={() => add(BLANK_LINE)}>
          {t('addLine')}
        </Button>
      </Group>
    </FormDrawer>
  );
}

function isFilled(line: Line): boolean {
  return Object.values(line).some(Boolean);
}

interface ProposalsProps {
  proposed: PayEntry['proposed'];
  lines: readonly Line[];
  onReplace: (line: Line) => void;
}

function Proposals({ proposed, lines, onReplace }: ProposalsProps): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (
    <div>
      <Title order={3}>{t('proposed')}</Title>
      <Table aria-label={t('proposed')}>
        <Table.Tbody>
          {proposed.map(({ wageType, name, amount }) => (
            <Table.Tr key={wageType}>
              <Table.Td>{`${wageType} ${name}`}</Table.Td>
              <Table.Td ta="right">{format.money(amount)}</Table.Td>
              <Table.Td ta="right" w={90}>
                {lines.some((line) => line.wageType === wageType) ? (
                  t('replaced')
                ) : (
                  <Anchor
                    component="button"
                    type="button"
                    inherit
                    onClick={() => onReplace({ ...BLANK_LINE, wageType, amount })}
                  >
                    {t('replace')}
                  </Anchor>
                )}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}

function LineFields({
  form,
  at,
  onRemove,
}: {
  form: Inputs;
  at: number;
  onRemove: () => void;
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { data: wageTypes = [] } = useList(wageTypeApi.list);
  const input = (name: keyof Line) => form.getInputProps(`lines.${at}.${name}`);
  const chosen = wageTypes.find(({ number }) => number === input('wageType').value);
  const options = wageTypes
    .filter((type) => !type.inactive || type === chosen)
    .map((type) => ({ value: type.number, label: format.word(wageTypeName(type)) }));
  return (
    <FieldRow shares={[9, 3, 4, 3, 1]}>
      <Picker label={t('wageType')} options={options} data-autofocus {...input('wageType')} />
      <DecimalInput label={t('hours')} {...input('hours')} />
      <AmountInput label={w('amount')} {...input('amount')} />
      <div>
        {chosen?.tax === 'overtime-premium' && (
          <DecimalInput label={t('premium')} placeholder="50" {...input('premiumPercent')} />
        )}
      </div>
      <CloseButton mt="lg" aria-label={t('removeLine')} onClick={onRemove} />
    </FieldRow>
  );
}
