import { payrollMonthApi } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { Modal, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { RecordLink } from '#ui/feature';
import { JobProgress, useJob } from '#ui/jobs';
import { ConfirmButton } from '#ui/page';
import { defineTexts, useWords } from '#ui/texts';

const useTexts = defineTexts('payslip-mail', {
  send: ['Per E-Mail senden', 'Send by e-mail'],
  question: [
    'Jede noch nicht versandte Abrechnung dieses Monats geht als verschlüsseltes PDF an die Person.',
    'Each payslip of this month that has not been sent goes to its employee as an encrypted PDF.',
  ],
  sent: ['Versandt: {{count}}', 'Sent: {{count}}'],
});

export function MailButton({ month }: { month: Month }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const [opened, setOpened] = useState(false);
  const job = useJob(payrollMonthApi.mail);
  function send(): void {
    setOpened(true);
    job.start({ params: { month } });
  }
  return (
    <>
      <ConfirmButton variant="default" question={t('question')} onConfirm={send}>
        {t('send')}
      </ConfirmButton>
      <Modal
        opened={opened}
        onClose={() => setOpened(false)}
        title={t('send')}
        closeButtonProps={{ 'aria-label': w('close') }}
      >
        <JobProgress job={job} label={t('send')} />
        {job.result && <Text fw={600}>{t('sent', { count: job.result.sent.length })}</Text>}
        {job.result?.skipped.map(({ employeeId, name, detail }) => (
          <Text key={employeeId}>
            <RecordLink
              to={{ target: 'employee', key: employeeId, parameters: { tab: 'organisation' } }}
            >
              {name}
            </RecordLink>
            : {detail}
          </Text>
        ))}
      </Modal>
    </>
  );
}
