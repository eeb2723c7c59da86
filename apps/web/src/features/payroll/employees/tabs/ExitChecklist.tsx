import { employmentApi } from '@kontor/contracts/payroll';
import { monthOf, yearOf } from '@kontor/domain/calendar';
import { Anchor, Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAction } from '#ui/api';
import { useCompany } from '#ui/company';
import { Facts } from '#ui/page';
import { useFormat } from '#ui/texts';
import { useTexts } from '../texts.ts';
import type { StatusProps } from './props.ts';

export function ExitChecklist({
  employee,
  employment,
  status: { exitSteps, insuranceEnds, taxEnds },
}: StatusProps): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { can, pathTo, period } = useCompany();
  const ticking = useAction(employmentApi.update);
  const tick = (step: string, done: boolean): void =>
    ticking.mutate({
      params: { employeeId: employee.id, employmentId: employment.id },
      body: {
        version: employee.version,
        exitSteps: [
          ...employment.exitSteps.filter((each) => each.step !== step),
          ...(done ? [{ step }] : []),
        ],
      },
    });
  const isSettled = exitSteps.some(
    ({ step, state }) => step === 'finalSettlement' && state === 'done',
  );
  function remarkOn(step: string, state: string): string | undefined {
    if (state === 'unsent') return t('unsent');
    return step === 'wageStatement' && !isSettled ? t('settleFirst') : undefined;
  }
  const places: Record<string, string> = {
    exit: '?tab=dates',
    inactive: '?tab=organisation',
    deregistration: '?tab=filings',
    employmentCertificate: '?tab=filings',
    wageStatement: pathTo(`wage-statements?year=${yearOf(employment.exitDate ?? period)}`),
    finalSettlement: employment.exitDate
      ? pathTo(`payroll/entries/${monthOf(employment.exitDate)}/${employment.id}`)
      : '?tab=dates',
  };
  return (
    <>
      <Facts
        facts={[
          [t('insuranceEnds'), insuranceEnds && format.date(insuranceEnds)],
          [t('taxEnds'), taxEnds && format.date(taxEnds)],
        ]}
      />
      {exitSteps.map(({ step, title, state, manual }) => (
        <Checkbox
          key={step}
          checked={state === 'done'}
          indeterminate={state === 'unsent'}
          description={remarkOn(step, state)}
          readOnly={!manual}
          onChange={() => manual && can('payroll:write') && tick(step, state !== 'done')}
          label={
            <Anchor component={Link} inherit to={places[step] ?? '?tab=certificates'}>
              {title}
            </Anchor>
          }
        />
      ))}
    </>
  );
}
