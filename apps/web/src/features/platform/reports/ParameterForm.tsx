import type { ReportParameter } from '@kontor/contracts/platform';
import { ACCOUNT_KINDS } from '@kontor/domain/ledger';
import { Button, Checkbox, Group, NativeSelect, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { AccountPicker, DateInput, MonthInput } from '#ui/inputs';
import { useTexts } from './texts.ts';

type Values = Record<string, string>;

interface Props {
  definitions: readonly ReportParameter[];
  values: Values;
  onApply: (values: Values) => void;
}

/** Enter applies what was typed; a list or a tick applies at once. */
export function ParameterForm({ definitions, values, onApply }: Props): ReactNode {
  const t = useTexts();
  const [edits, setEdits] = useState<Values>({});
  if (definitions.length === 0) return null;

  function apply(last?: Values): void {
    const chosen = Object.entries({ ...values, ...edits, ...last });
    onApply(Object.fromEntries(chosen.filter(([, value]) => value !== '')));
    setEdits({});
  }

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        apply();
      }}
    >
      <Group align="flex-end" gap="sm">
        {definitions.map((definition) => (
          <ParameterInput
            key={definition.key}
            definition={definition}
            value={edits[definition.key] ?? values[definition.key] ?? ''}
            onChange={(value) => setEdits({ ...edits, [definition.key]: value })}
            onChoose={(value) => apply({ [definition.key]: value })}
          />
        ))}
        <Button type="submit" variant="light">
          {t('show')}
        </Button>
      </Group>
    </form>
  );
}

interface InputProps {
  definition: ReportParameter;
  value: string;
  onChange: (value: string) => void;
  onChoose: (value: string) => void;
}

function ParameterInput({ definition, value, onChange, onChoose }: InputProps): ReactNode {
  const { label, type, choices } = definition;
  const field = { label, value, onChange };
  switch (type) {
    case 'month':
      return <MonthInput {...field} w={84} />;
    case 'date':
      return <DateInput {...field} w={104} />;
    case 'account':
      return <AccountPicker {...field} kinds={ACCOUNT_KINDS} w={280} />;
    case 'text':
      return (
        <TextInput {...field} w={140} onChange={(event) => onChange(event.currentTarget.value)} />
      );
    case 'choice':
      return (
        <NativeSelect
          {...field}
          data={choices}
          onChange={(event) => onChoose(event.currentTarget.value)}
        />
      );
    case 'record':
      return null;
    case 'flag':
      return (
        <Checkbox
          label={label}
          mb={7}
          checked={value === 'true'}
          onChange={(event) => onChoose(String(event.currentTarget.checked))}
        />
      );
  }
}
