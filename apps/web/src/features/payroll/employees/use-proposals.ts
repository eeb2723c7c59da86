// What one field of a person says about another. A proposal only fills a field that is empty.

import { employeeApi, establishmentApi } from '@kontor/contracts/payroll';
import { yearOf } from '@kontor/domain/calendar';
import { birthDateIn } from '@kontor/domain/payroll';
import type { UseFormReturnType } from '@mantine/form';
import { useList } from '#ui/api';
import { today } from '#ui/company';
import type { FormValues } from '#ui/form';

export function useProposals<Values extends FormValues>(form: UseFormReturnType<Values>): void {
  const enabled = 'postcode' in form.values;
  const { data: employees = [] } = useList(employeeApi.list, undefined, { enabled });
  const { data: sites = [] } = useList(establishmentApi.list, undefined, { enabled });

  function propose(name: string, value: string | null | undefined): void {
    if (value && !form.getValues()[name]) form.getInputProps(name).onChange(value);
  }

  form.watch('svNumber', ({ value }) =>
    propose('birthDate', birthDateIn(String(value), yearOf(today()))),
  );
  // Kontor ships no directory, so the towns are those that the company has entered before.
  form.watch('postcode', ({ value }) => {
    const { country } = form.getValues();
    const known = [...employees, ...sites].find(
      (each) => each.postcode === value && each.country === country && each.town,
    );
    propose('town', known?.town);
  });
}
