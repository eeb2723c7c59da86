import type { Payslip } from '@kontor/contracts/payroll';
import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { defineTexts } from '#ui/texts';

const useTexts = defineTexts('provisional-law', {
  summary_one: [
    'Ein gesetzlicher Wert ist vorläufig und noch nicht amtlich bestätigt.',
    'One legal value is provisional and not yet officially confirmed.',
  ],
  summary_other: [
    '{{count}} gesetzliche Werte sind vorläufig und noch nicht amtlich bestätigt.',
    '{{count}} legal values are provisional and not yet officially confirmed.',
  ],
});

export function ProvisionalLaw({ values }: { values: Payslip['provisionalLaw'] }): ReactNode {
  const t = useTexts();
  if (values.length === 0) return null;
  return (
    <Alert color="yellow" flex="none" role="note" py={6}>
      <details>
        <summary>{t('summary', { count: values.length })}</summary>
        {values.map(({ label, statute }) => `${label} (${statute})`).join(', ')}
      </details>
    </Alert>
  );
}
