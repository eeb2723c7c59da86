import {
  PAYSLIP_SETTING_FIELDS,
  payrollMonthApi,
  payslipSettingsApi,
  type PayslipSettingsInForce,
} from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { Button, Menu, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useApi, useDownload } from '#ui/api';
import { FormDrawer, useApiForm } from '#ui/form';
import { defineTexts, useFormat } from '#ui/texts';
import { RecordFields } from '../records/RecordFields.tsx';
import { formValuesOf } from '../records/values.ts';

const useTexts = defineTexts('payslip-menu', {
  title: ['Drucken', 'Print'],
  all: ['Alle Abrechnungen als PDF', 'All payslips as PDF'],
  unmailed: ['Nur die nicht per E-Mail gesendeten', 'Only those not sent by e-mail'],
  accounts: ['Lohnkonten des Jahres mit Stammblatt', 'The year’s wage accounts with master data'],
  settings: ['Hinweis, Ausfertigungen und Layout …', 'Remark, copies and layout …'],
  settingsOf: ['Abrechnungen {{month}}', 'Payslips for {{month}}'],
  hint: [
    'Ausfertigungen und Layout gelten auch für die folgenden Monate. Kein Betrag ändert sich.',
    'Copies and layout hold for the following months too. No amount changes.',
  ],
});

export function PayslipMenu({
  month,
  hasPayslips,
}: {
  month: Month;
  hasPayslips: boolean;
}): ReactNode {
  const t = useTexts();
  const params = { month };
  const payslips = useDownload(payrollMonthApi.payslips);
  const accounts = useDownload(payrollMonthApi.wageAccounts);
  const [isOpen, { open, close }] = useDisclosure();
  const { data: settings } = useApi(payslipSettingsApi.get, { params }, { enabled: isOpen });
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button
            variant="default"
            loading={payslips.isPending || accounts.isPending}
            rightSection={<IconChevronDown size={14} />}
          >
            {t('title')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item disabled={!hasPayslips} onClick={() => payslips.mutate({ params })}>
            {t('all')}
          </Menu.Item>
          <Menu.Item
            disabled={!hasPayslips}
            onClick={() => payslips.mutate({ params, query: { unmailed: 'true' } })}
          >
            {t('unmailed')}
          </Menu.Item>
          <Menu.Item onClick={open}>{t('settings')}</Menu.Item>
          <Menu.Divider />
          <Menu.Item onClick={() => accounts.mutate({ params: { year: month.slice(0, 4) } })}>
            {t('accounts')}
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {isOpen && settings && (
        <SettingsDrawer key={settings.version} month={month} settings={settings} onClose={close} />
      )}
    </>
  );
}

function SettingsDrawer({
  month,
  settings,
  onClose,
}: {
  month: Month;
  settings: PayslipSettingsInForce;
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const state = useApiForm({
    endpoint: payslipSettingsApi.set,
    params: { month },
    initialValues: formValuesOf(PAYSLIP_SETTING_FIELDS, settings),
    toBody: (values) => ({ ...values, version: settings.version }),
    onSaved: onClose,
  });
  return (
    <FormDrawer
      title={t('settingsOf', { month: format.month(month) })}
      right="payroll:write"
      state={state}
      size={460}
      onClose={onClose}
    >
      <Text c="dimmed">{t('hint')}</Text>
      <RecordFields form={state.form} fields={PAYSLIP_SETTING_FIELDS} columns={1} />
    </FormDrawer>
  );
}
