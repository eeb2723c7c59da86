import type { Decisions, ImportOptions } from '@kontor/contracts/exchange';
import { isCalendarDate } from '@kontor/domain/calendar';
import { Checkbox, Fieldset, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { ChoiceInput, DateInput } from '#ui/inputs';
import { useWords } from '#ui/texts';
import { TaxQuestions } from './TaxQuestions.tsx';
import { useTexts } from './texts.ts';

interface Props {
  decisions: Decisions;
  options: ImportOptions;
  onChange: (change: ImportOptions) => void;
  disabled: boolean;
}

const NUMBERS_NAMED = 30;

export function DecisionPanel({ decisions, options, onChange, disabled }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { chart, years = [], unknownAccounts = [], accountTaxes = [], taxKeys = [] } = decisions;
  const { banks = [], openingDate, differing = 0 } = decisions;
  const questions = [...years, ...unknownAccounts, ...accountTaxes, ...taxKeys, ...banks];
  if (!chart && !openingDate && questions.length + differing === 0) return null;

  const flag = (name: 'acceptChart' | 'openYears' | 'createAccounts' | 'updateExisting') => ({
    checked: options[name] ?? false,
    onChange: () => onChange({ [name]: !options[name] }),
  });

  return (
    <Fieldset
      variant="unstyled"
      aria-label={t('decisions')}
      disabled={disabled}
      w={260}
      flex="none"
      style={{ overflowY: 'auto' }}
    >
      <Stack gap="sm" p={2} pr="xs">
        {banks.length > 0 && (
          <ChoiceInput
            label={t('bank')}
            choices={{
              '': t('choose'),
              ...Object.fromEntries(banks.map(({ id, name }) => [id, name])),
            }}
            value={options.bankId ?? ''}
            onChange={({ currentTarget }) => onChange({ bankId: currentTarget.value || undefined })}
          />
        )}
        {openingDate && <OpeningDate initial={openingDate} onChange={onChange} />}
        {differing > 0 && (
          <Checkbox
            label={t('updateExisting', { count: differing })}
            description={t('updateExistingHint')}
            {...flag('updateExisting')}
          />
        )}
        {chart && <Checkbox label={t('acceptChart', chart)} {...flag('acceptChart')} />}
        {years.length > 0 && (
          <Checkbox
            label={t('openYears', {
              count: years.length,
              years: years.map(({ name }) => name).join(', '),
            })}
            {...flag('openYears')}
          />
        )}
        {unknownAccounts.length > 0 && (
          <Checkbox
            label={t('createAccounts', { count: unknownAccounts.length })}
            description={<UnknownAccounts accounts={unknownAccounts} />}
            {...flag('createAccounts')}
          />
        )}
        <TaxQuestions
          title={t('accountTaxes')}
          hint={t('accountTaxesHint')}
          questions={accountTaxes.map((account) => ({
            ...account,
            key: account.number,
            label: account.name.endsWith(account.number)
              ? `${w('account')} ${account.number}`
              : `${account.number} ${account.name}`,
          }))}
          choices={options.accountTaxes}
          onChange={(choices) => onChange({ accountTaxes: choices })}
        />
        <TaxQuestions
          title={t('taxKeys')}
          hint={t('taxKeysHint')}
          questions={taxKeys.map((question) => ({
            ...question,
            label: t('taxKey', { key: question.key, count: question.rowCount }),
          }))}
          choices={options.taxKeys}
          onChange={(choices) => onChange({ taxKeys: choices })}
        />
      </Stack>
    </Fieldset>
  );
}

/** Each change sends the file again, so the date counts once the field is left. */
function OpeningDate({
  initial,
  onChange,
}: { initial: string } & Pick<Props, 'onChange'>): ReactNode {
  const t = useTexts();
  const [date, setDate] = useState(initial);
  return (
    <div onBlur={() => (isCalendarDate(date) ? onChange({ openingDate: date }) : setDate(initial))}>
      <DateInput
        label={t('openingDate')}
        description={t('openingDateHint')}
        near={initial}
        value={date}
        onChange={setDate}
      />
    </div>
  );
}

function UnknownAccounts(props: {
  accounts: NonNullable<Decisions['unknownAccounts']>;
}): ReactNode {
  const t = useTexts();
  const groups = Map.groupBy(props.accounts, ({ kind }) => {
    if (kind === 'customer') return 'customers';
    return kind === 'supplier' ? 'suppliers' : 'ledgerAccounts';
  });
  return Array.from(groups, ([group, accounts]) => {
    const named = accounts
      .slice(0, NUMBERS_NAMED)
      .map(({ number, taxCode }) => (taxCode ? `${number}\u00a0(${taxCode})` : number));
    const count = accounts.length - named.length;
    return (
      <span key={group} style={{ display: 'block', marginBottom: 4 }}>
        {`${t(group)}: ${named.join(', ')} ${count > 0 ? t('andMore', { count }) : ''}`}
      </span>
    );
  });
}
