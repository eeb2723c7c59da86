import { validate } from '@kontor/contracts/endpoint';
import {
  ENTRY_FIELDS,
  ENTRY_LINE_FIELDS,
  payEntryApi,
  payrollMonthApi,
  wageTypeApi,
  type PayEntry,
  type Trial,
} from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { Alert, Box, Button, Stack } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useRef, type ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { showRefusal, useAction, useApi, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { blanksAs, FieldRow, Form, MoreFields, useApiForm, type FormValues } from '#ui/form';
import { Loaded, Page, RefusalAlert } from '#ui/page';
import { useFormat } from '#ui/texts';
import { FigureTable } from '../payslip/FigureTable.tsx';
import { ProvisionalLaw } from '../ProvisionalLaw.tsx';
import { RecordFields } from '../records/RecordFields.tsx';
import { blankOf, formValuesOf } from '../records/values.ts';
import { EntryLines, isFilled } from './EntryLines.tsx';
import { EntryProgress } from './EntryProgress.tsx';
import { useTexts } from './texts.ts';

export function EntryScreen(): ReactNode {
  const { month = '', employmentId = '' } = useParams();
  const entry = useApi(payEntryApi.get, { params: { month, employmentId } });
  const wageTypes = useList(wageTypeApi.list);
  // Only with the wage types there do the first keys already find one.
  const query = {
    data: wageTypes.data && entry.isFetchedAfterMount ? entry.data : undefined,
    error: entry.error ?? wageTypes.error,
  };
  return (
    <Loaded query={query}>
      {(loaded) => (
        <EntryPage
          key={`${month} ${employmentId} ${loaded.version}`}
          entry={loaded}
          month={month}
          employmentId={employmentId}
        />
      )}
    </Loaded>
  );
}

const TYPING_PAUSE_MS = 150;

function EntryPage({
  entry,
  month,
  employmentId,
}: {
  entry: PayEntry;
  month: Month;
  employmentId: string;
}): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  const params = { month, employmentId };
  const monthPath = pathTo(`payroll?month=${month}`);
  const settles = useRef(true);
  const state = useApiForm({
    endpoint: entry.closed ? payEntryApi.preview : payEntryApi.set,
    params,
    initialValues: {
      lines: [
        ...entry.lines.map((line) => formValuesOf(ENTRY_LINE_FIELDS, line)),
        blankOf(ENTRY_LINE_FIELDS),
      ],
      parameters: formValuesOf(ENTRY_FIELDS, entry.parameters),
    },
    toBody: (values) => ({
      ...withoutSpareLines(values),
      ...(!entry.closed && { version: entry.version }),
    }),
    onSaved(): void {
      if (entry.closed) recalculate();
      else if (settles.current) void navigate(`${monthPath}&settle=${employmentId}`);
    },
  });

  /** What was typed is stored only with the recalculation. */
  function recalculate(): void {
    const entered = blanksAs(null, withoutSpareLines(state.form.getValues()));
    void navigate(pathTo(`payroll/recalculation?from=${month}&employee=${entry.employeeId}`), {
      state: [{ ...Object(entered), employmentId, month, version: entry.version }],
    });
  }

  const [typed] = useDebouncedValue(state.form.values, TYPING_PAUSE_MS);
  const body = validate(payEntryApi.preview.body, blanksAs(null, withoutSpareLines(typed))).value;
  const trial = useApi(
    payEntryApi.preview,
    { params, body },
    { enabled: body !== undefined, keepPrevious: true },
  );
  const solving = useAction(payEntryApi.preview);

  function solve(line: number, net: string): void {
    if (!body) return;
    solving.mutate(
      { params, body: { ...body, solve: { line, net } } },
      {
        onSuccess: ({ solved, problem }) =>
          solved
            ? state.form.setFieldValue(`lines.${line}.amount`, solved)
            : showRefusal(new Error(problem?.detail)),
      },
    );
  }
  function save(andSettle: boolean): void {
    settles.current = andSettle;
    state.submit();
  }

  const actions = (
    <>
      <Neighbours month={month} employmentId={employmentId} />
      <Button variant="default" component={Link} to={pathTo(`employees/${entry.employeeId}`)}>
        {t('employee')}
      </Button>
      <Button variant="default" component={Link} to={monthPath}>
        {t('back')}
      </Button>
    </>
  );
  return (
    <Page title={`${entry.name} · ${format.month(month)}`} hint={t('hint')} actions={actions}>
      <EntryProgress entry={entry} month={month} />
      <FieldRow shares={[2, 1]}>
        <Box pr="md">
          <Form
            state={{ ...state, submit: () => save(true) }}
            submitLabel={t(entry.closed ? 'recalculate' : 'saveAndSettle')}
            actions={
              !entry.closed && (
                <Button variant="default" onClick={() => save(false)}>
                  {t('saveOnly')}
                </Button>
              )
            }
            readOnly={!can('payroll:write')}
            guarded
          >
            <EntryLines form={state.form} calculated={trial.data?.lines ?? []} onSolve={solve} />
            <MoreFields label={t('parameters')}>
              <RecordFields
                form={state.form}
                fields={ENTRY_FIELDS}
                prefix="parameters."
                columns={3}
              />
            </MoreFields>
          </Form>
        </Box>
        <Stack gap="xs">
          <RefusalAlert error={trial.error} />
          {trial.data && <LiveResult trial={trial.data} />}
        </Stack>
      </FieldRow>
    </Page>
  );
}

function withoutSpareLines<Values extends { lines: FormValues[] }>(values: Values): Values {
  return { ...values, lines: values.lines.slice(0, values.lines.findLastIndex(isFilled) + 1) };
}

function LiveResult({ trial: { result, problem } }: { trial: Trial }): ReactNode {
  const t = useTexts();
  return (
    <>
      {problem && (
        <Alert color="red">
          {problem.detail}{' '}
          {problem.link?.target !== 'pay-entry' && (
            <RecordLink to={problem.link}>{t('mend')}</RecordLink>
          )}
        </Alert>
      )}
      {result && (
        <FigureTable
          title={t('result')}
          rows={[...result.pay, ...result.statutory, ...result.deductions]}
          endsInTotal
        />
      )}
      {result?.notices.map((notice) => (
        <Alert key={notice} color="yellow" role="note" py={6}>
          {notice}
        </Alert>
      ))}
      {result && <ProvisionalLaw values={result.provisionalLaw} />}
    </>
  );
}

function Neighbours({ month, employmentId }: { month: Month; employmentId: string }): ReactNode {
  const t = useTexts();
  const { pathTo } = useCompany();
  const rows =
    useApi(payrollMonthApi.get, { params: { month } }).data?.rows.filter(
      (row) => row.state !== 'excluded',
    ) ?? [];
  const at = rows.findIndex((row) => row.employmentId === employmentId);
  return (['previous', 'next'] as const).map((side) => {
    const row = rows[side === 'next' ? at + 1 : at - 1];
    return (
      row && (
        <Button
          key={side}
          variant="default"
          component={Link}
          to={pathTo(`payroll/entries/${month}/${row.employmentId}`)}
        >
          {t(side)}
        </Button>
      )
    );
  });
}
