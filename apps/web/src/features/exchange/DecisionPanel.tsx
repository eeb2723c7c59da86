import { validate } from '@kontor/contracts/endpoint';
import { importOptions, type Decisions, type ImportOptions } from '@kontor/contracts/exchange';
import { Checkbox, Fieldset, Stack, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useFormat } from '#ui/texts';
import { TaxQuestions } from './TaxQuestions.tsx';
import { useTexts } from './texts.ts';

interface Props {
  decisions: Decisions;
  options: ImportOptions;
  onChange: (change: ImportOptions) => void;
  /** False while the rows to leave out are mistyped, so that they are not imported after all. */
  onUnderstood: (understood: boolean) => void;
  disabled: boolean;
}

const NUMBERS_NAMED = 30;

export function DecisionPanel(props: Props): ReactNode {
  const { decisions, options, onChange, onUnderstood, disabled } = props;
  const t = useTexts();
  const { chart, years = [], unknownAccounts = [], accountTaxes = [], taxKeys = [] } = decisions;
  const flag = (name: 'acceptChart' | 'openYears' | 'createAccounts') => ({
    checked: options[name] ?? false,
    onChange: () => onChange({ [name]: !options[name] }),
  });

  return (
    <Fieldset
      variant="unstyled"
      aria-label={t('decisions')}
      disabled={disabled}
      w={280}
      flex="none"
      style={{ overflowY: 'auto' }}
    >
      <Stack gap="sm" p={2} pr="xs">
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
            label: account.name.includes(account.number)
              ? account.name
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
        <SkippedRows onChange={onChange} onUnderstood={onUnderstood} />
      </Stack>
    </Fieldset>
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

/** Applies on Enter or on leaving the field, since each change sends the file again. */
function SkippedRows({
  onChange,
  onUnderstood,
}: Pick<Props, 'onChange' | 'onUnderstood'>): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const [applied, setApplied] = useState('');
  const read = (text: string) => validate(importOptions, { skipRows: text || undefined });
  const [error] = read(applied).errors ?? [];

  function apply({ value }: HTMLInputElement): void {
    const text = value.trim();
    if (text === applied) return;
    setApplied(text);
    const options = read(text).value;
    onUnderstood(options !== undefined);
    if (options) onChange(options);
  }
  return (
    <TextInput
      label={t('skipRows')}
      placeholder={t('skipRowsExample')}
      error={error && format.word(error.wording)}
      onBlur={({ currentTarget }) => apply(currentTarget)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && apply(currentTarget)}
    />
  );
}
