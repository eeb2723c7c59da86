import { voucherTypeApi } from '@kontor/contracts/companies';
import { REBOOKING_RULE_LABELS as LABELS, rebookingRuleApi } from '@kontor/contracts/ledger';
import { ACCOUNT_OF_CASE } from '@kontor/domain/ledger/period-end';
import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { FieldRow } from '#ui/form';
import { History } from '#ui/history';
import { AccountPicker, Picker } from '#ui/inputs';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';
import { UsualRulesButton } from './UsualRulesButton.tsx';

const ACCOUNT_FIELDS = Object.values(ACCOUNT_OF_CASE);

const BLANK = {
  prefix: '',
  voucherType: 'BB',
  text: '',
  clearingAccount: '',
  accrualAccount: '',
  deferralAccount: '',
  suspenseAccount: '',
};

export function RulesScreen(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (
    <MasterDataScreen
      title={t('rules')}
      hint={t('rulesHint')}
      empty={t('noRules')}
      list={rebookingRuleApi.list}
      report="rebooking-rules"
      actions={<UsualRulesButton />}
      columns={[
        { label: format.word(LABELS.prefix), width: 14, value: ({ prefix }) => prefix },
        { label: format.word(LABELS.text), width: 26, value: ({ text }) => text },
        ...ACCOUNT_FIELDS.map((field) => ({
          label: format.word(LABELS[field]),
          width: field === 'accrualAccount' ? 24 : 19,
          value: (rule: typeof BLANK) => rule[field],
        })),
      ]}
      record={{
        api: rebookingRuleApi,
        keyOf: ({ prefix }) => prefix,
        titleOf: ({ prefix }) => `${format.word(LABELS.prefix)} ${prefix}`,
        newTitle: t('newRule'),
        blank: BLANK,
        fixed: ['prefix'],
        Fields,
        history: ({ prefix }) => <History subject="rebooking-rule" recordKey={prefix} />,
      }}
    />
  );
}

function Fields({ form, isNew }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { data: types = [] } = useList(voucherTypeApi.list);
  const transfers = types.filter(({ kind }) => kind === 'transfer');
  return (
    <>
      <FieldRow>
        <TextInput
          label={format.word(LABELS.prefix)}
          placeholder={t('prefixHint')}
          disabled={!isNew}
          data-autofocus
          {...form.getInputProps('prefix')}
        />
        <Picker
          label={format.word(LABELS.voucherType)}
          options={transfers.map(({ code, name }) => ({ value: code, label: name }))}
          {...form.getInputProps('voucherType')}
        />
      </FieldRow>
      <TextInput label={format.word(LABELS.text)} {...form.getInputProps('text')} />
      {ACCOUNT_FIELDS.map((field) => (
        <AccountPicker
          key={field}
          label={format.word(LABELS[field])}
          description={t(field)}
          kinds={['ledger']}
          {...form.getInputProps(field)}
        />
      ))}
    </>
  );
}
