// The forms that create and change an employee.

import {
  EMPLOYEE_FIELDS,
  employeeApi,
  employmentApi,
  type Employee,
  type EmploymentRecord,
  type Terms,
} from '@kontor/contracts/payroll';
import { firstDayOf } from '@kontor/domain/calendar';
import { formatIban } from '@kontor/domain/identifiers';
import type { ReactNode } from 'react';
import { useAction } from '#ui/api';
import { useCompany } from '#ui/company';
import { MoreFields, useApiForm, withBlanks } from '#ui/form';
import { MonthInput } from '#ui/inputs';
import { ConfirmButton } from '#ui/page';
import { useFormat, useWords } from '#ui/texts';
import { useFields } from '../fields.ts';
import { FormDrawer } from '../FormDrawer.tsx';
import { BLANK_HIRING, DateFields, HiringFields } from './employment-fields.tsx';
import { BLANK_PERSON, ContactFields, NameFields } from './person-fields.tsx';
import { TermsFields } from './terms-fields.tsx';
import { useTexts } from './texts.ts';

interface Props {
  employee: Employee;
  onClose: () => void;
}

export function NewEmployeeDrawer({ onClose }: Pick<Props, 'onClose'>): ReactNode {
  const t = useTexts();
  const { period } = useCompany();
  const state = useApiForm({
    endpoint: employeeApi.create,
    initialValues: { ...BLANK_PERSON, ...BLANK_HIRING, entryDate: firstDayOf(period) },
    onSaved: onClose,
  });
  return (
    <FormDrawer title={t('new')} state={state} onClose={onClose}>
      <NameFields form={state.form} />
      <HiringFields form={state.form} />
      <MoreFields label={t('addressAndBank')}>
        <ContactFields form={state.form} />
      </MoreFields>
    </FormDrawer>
  );
}

export function PersonDrawer({ employee, onClose }: Props): ReactNode {
  const t = useTexts();
  const { id, employments: _employments, iban, ...person } = employee;
  const state = useApiForm({
    endpoint: employeeApi.update,
    params: { employeeId: id },
    initialValues: withBlanks({ ...person, iban: iban && formatIban(iban) }),
    onSaved: onClose,
  });
  return (
    <FormDrawer title={t('editPerson')} state={state} onClose={onClose}>
      <NameFields form={state.form} />
      <ContactFields form={state.form} />
    </FormDrawer>
  );
}

export function RehireDrawer({ employee, onClose }: Props): ReactNode {
  const t = useTexts();
  const { from: _from, ...latest } = withBlanks(
    employee.employments.at(-1)?.terms.at(-1) ?? { from: '' },
  );
  const state = useApiForm({
    endpoint: employmentApi.create,
    params: { employeeId: employee.id },
    initialValues: { ...BLANK_HIRING, ...latest, version: employee.version },
    onSaved: onClose,
  });
  return (
    <FormDrawer title={t('rehire')} state={state} onClose={onClose}>
      <HiringFields form={state.form} />
    </FormDrawer>
  );
}

interface EmploymentProps extends Props {
  employment: EmploymentRecord;
}

export function DatesDrawer({ employee, employment, onClose }: EmploymentProps): ReactNode {
  const t = useTexts();
  const { id, terms: _terms, ...facts } = employment;
  const params = { employeeId: employee.id, employmentId: id };
  const state = useApiForm({
    endpoint: employmentApi.update,
    params,
    initialValues: { ...withBlanks(facts), version: employee.version },
    onSaved: onClose,
  });
  const removal = useAction(employmentApi.remove, onClose);
  const actions = employee.employments.length > 1 && (
    <DeleteButton question={t('deleteEmployment')} onConfirm={() => removal.mutate({ params })} />
  );
  return (
    <FormDrawer title={t('editDates')} state={state} actions={actions} onClose={onClose}>
      <DateFields form={state.form} />
    </FormDrawer>
  );
}

interface TermsProps extends EmploymentProps {
  /** Existing terms to correct, or those that new ones start from. */
  terms: Terms;
  isNew: boolean;
}

export function TermsDrawer({
  employee,
  employment,
  terms,
  isNew,
  onClose,
}: TermsProps): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const params = { employeeId: employee.id, employmentId: employment.id, from: terms.from };
  const state = useApiForm({
    endpoint: employmentApi.setTerms,
    params,
    initialValues: { ...withBlanks(terms), version: employee.version },
    onSaved: onClose,
  });
  const { field } = useFields(state.form, EMPLOYEE_FIELDS);
  const removal = useAction(employmentApi.removeTerms, onClose);
  const actions = !isNew && terms.from !== employment.terms[0]?.from && (
    <DeleteButton question={t('deleteTerms')} onConfirm={() => removal.mutate({ params })} />
  );
  const title = isNew ? t('changeTerms') : t('termsFrom', { month: format.month(terms.from) });
  return (
    <FormDrawer title={title} state={state} actions={actions} onClose={onClose}>
      <TermsFields form={state.form}>
        <MonthInput
          {...field('from')}
          readOnly={!isNew}
          description={t('fromHint')}
          inputWrapperOrder={['label', 'input', 'description', 'error']}
          data-autofocus
        />
      </TermsFields>
    </FormDrawer>
  );
}

export function DeleteButton(props: { question: string; onConfirm: () => void }): ReactNode {
  const w = useWords();
  return (
    <ConfirmButton variant="subtle" color="red" {...props}>
      {w('delete')}
    </ConfirmButton>
  );
}
