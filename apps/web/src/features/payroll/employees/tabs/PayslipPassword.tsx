import { payslipPasswordApi } from '@kontor/contracts/payroll';
import { Button, PasswordInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { showDone, useAction } from '#ui/api';
import { useCompany } from '#ui/company';
import { Form, MoreFields, useApiForm } from '#ui/form';
import { defineTexts, useWords } from '#ui/texts';
import type { TabProps } from './props.ts';

const useTexts = defineTexts('payslip-password', {
  set: ['Abrechnungen per E-Mail: Kennwort ist gesetzt', 'Payslips by e-mail: a password is set'],
  unset: ['Abrechnungen per E-Mail: noch kein Kennwort', 'Payslips by e-mail: no password yet'],
  password: ['Neues Kennwort', 'New password'],
  hint: [
    'Mindestens acht Zeichen. Teilen Sie es der Person mit; Kontor zeigt es nicht mehr an.',
    'At least eight characters. Tell the employee; Kontor does not show it again.',
  ],
  save: ['Kennwort setzen', 'Set the password'],
});

export function PayslipPassword({ employee: { id, hasPayslipPassword } }: TabProps): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { can } = useCompany();
  const params = { employeeId: id };
  const state = useApiForm({
    endpoint: payslipPasswordApi.set,
    params,
    initialValues: { password: '' },
    onSaved(): void {
      state.form.reset();
      showDone(w('saved'));
    },
  });
  const removal = useAction(payslipPasswordApi.remove);
  const actions = hasPayslipPassword && (
    <Button variant="subtle" color="red" onClick={() => removal.mutate({ params })}>
      {w('delete')}
    </Button>
  );
  return (
    <MoreFields label={t(hasPayslipPassword ? 'set' : 'unset')}>
      <Form
        state={state}
        submitLabel={t('save')}
        actions={actions}
        readOnly={!can('payroll:write')}
      >
        <PasswordInput
          w={480}
          label={t('password')}
          description={t('hint')}
          autoComplete="new-password"
          {...state.form.getInputProps('password')}
        />
      </Form>
    </MoreFields>
  );
}
