// The three kinds of form on an employee's tabs.

import {
  DATE_FIELDS,
  employeeApi,
  employmentApi,
  TERMS_FIELDS,
  TERMS_FROM,
  termsIn,
  type Fields,
} from '@kontor/contracts/payroll';
import { monthOf } from '@kontor/domain/calendar';
import { Anchor, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { showDone, useAction } from '#ui/api';
import { useCompany } from '#ui/company';
import { Form, useApiForm, type FormEndpoint, type FormValues } from '#ui/form';
import { useFormat, useWords } from '#ui/texts';
import { RecordFields } from '../../records/RecordFields.tsx';
import { formValuesOf } from '../../records/values.ts';
import { DeleteButton } from '../drawers.tsx';
import { useTexts } from '../texts.ts';
import { useProposals } from '../use-proposals.ts';
import type { TabProps } from './props.ts';

interface Props extends TabProps {
  fields: Fields;
}

const COLUMNS = 4;

export function PersonForm({ employee, fields }: Props): ReactNode {
  return (
    <TabForm
      endpoint={employeeApi.update}
      params={{ employeeId: employee.id }}
      fields={fields}
      values={{ ...formValuesOf(fields, employee), version: employee.version }}
    />
  );
}

export function EmploymentForm({ employee, employment, fields }: Props): ReactNode {
  const t = useTexts();
  const params = { employeeId: employee.id, employmentId: employment.id };
  const removal = useAction(employmentApi.remove);
  const actions = fields === DATE_FIELDS && employee.employments.length > 1 && (
    <DeleteButton question={t('deleteEmployment')} onConfirm={() => removal.mutate({ params })} />
  );
  return (
    <TabForm
      endpoint={employmentApi.update}
      params={params}
      fields={fields}
      values={{ ...formValuesOf(fields, employment), version: employee.version }}
      actions={actions}
    />
  );
}

/** Shows the terms of the period, to be changed from then on, or earlier ones to be corrected. */
export function TermsForm({ employee, employment, fields }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { period } = useCompany();
  const [search] = useSearchParams();
  const { id, entryDate, exitDate, terms } = employment;
  const from =
    search.get('from') ??
    [monthOf(entryDate), period, monthOf(exitDate ?? '9999-12')].sort()[1] ??
    period;
  const params = { employeeId: employee.id, employmentId: id, from };
  const removal = useAction(employmentApi.removeTerms);
  const actions = terms.slice(1).some((each) => each.from === from) && (
    <DeleteButton question={t('deleteTerms')} onConfirm={() => removal.mutate({ params })} />
  );
  return (
    <>
      <Group gap="sm">
        <Text c="dimmed">
          {t('fromHint')} {t('versions')}
        </Text>
        {terms.map((each) => (
          <Anchor
            key={each.from}
            component={Link}
            to={`?${new URLSearchParams({ ...Object.fromEntries(search), from: each.from })}`}
          >{`${format.month(each.from)} (${format.money(each.monthlyPay)})`}</Anchor>
        ))}
      </Group>
      <TabForm
        key={from}
        endpoint={employmentApi.setTerms}
        params={params}
        fields={{ from: TERMS_FROM, ...fields }}
        values={{
          ...formValuesOf(TERMS_FIELDS, termsIn(employment, from)),
          from,
          version: employee.version,
        }}
        actions={actions}
      />
    </>
  );
}

function TabForm({
  endpoint,
  params,
  fields,
  values,
  actions,
}: {
  endpoint: FormEndpoint;
  params: Record<string, string>;
  fields: Fields;
  values: FormValues;
  actions?: ReactNode;
}): ReactNode {
  const w = useWords();
  const { can } = useCompany();
  const state = useApiForm({
    endpoint,
    params,
    initialValues: values,
    onSaved: () => showDone(w('saved')),
  });
  useProposals(state.form);
  return (
    <Form state={state} readOnly={!can('payroll:write')} actions={actions} guarded>
      <RecordFields form={state.form} fields={fields} columns={COLUMNS} />
    </Form>
  );
}
