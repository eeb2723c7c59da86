import {
  payEntryApi,
  wageTypeApi,
  type CompanyWageType,
  type MonthRow,
  type PayEntry,
} from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { Button, Group, Text, Title } from '@mantine/core';
import { useRef, type ReactNode } from 'react';
import { useApi, useList } from '#ui/api';
import { useApiForm, withBlanks } from '#ui/form';
import { RefusalAlert } from '#ui/page';
import { useFormat } from '#ui/texts';
import { FormDrawer } from '../FormDrawer.tsx';
import { BLANK_LINE, LineFields, Proposals, type Line } from './entry-lines.tsx';
import { useTexts } from './texts.ts';

interface Props {
  month: Month;
  row: MonthRow;
  onSettle: () => void;
  onClose: () => void;
}

interface FormProps extends Props {
  entry: PayEntry;
  wageTypes: readonly CompanyWageType[];
}

/** Opens only once the wage types are there, so that the first keys already find one. */
export function EntryDrawer(props: Props): ReactNode {
  const params = { month: props.month, employmentId: props.row.employmentId };
  const { data, error, isFetchedAfterMount } = useApi(payEntryApi.get, { params });
  const wageTypes = useList(wageTypeApi.list);
  if (!data || !isFetchedAfterMount || !wageTypes.data)
    return <RefusalAlert error={error ?? wageTypes.error} />;
  return <EntryForm {...props} entry={data} wageTypes={wageTypes.data} />;
}

function EntryForm({ month, row, entry, wageTypes, onSettle, onClose }: FormProps): ReactNode {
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
  function save(andSettle: boolean): void {
    settles.current = andSettle;
    state.submit();
  }
  const saveOnly = (
    <Button variant="default" onClick={() => save(false)}>
      {t('saveOnly')}
    </Button>
  );
  return (
    <FormDrawer
      title={`${row.name} · ${format.month(month)}`}
      size={680}
      state={{ ...state, submit: () => save(true) }}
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
          wageTypes={wageTypes}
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
