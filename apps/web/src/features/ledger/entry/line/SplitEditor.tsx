import { CloseButton, Group, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  AccountPicker,
  AmountInput,
  DimensionPicker,
  PlainInput,
  TaxCodePicker,
  type FieldProps,
} from '#ui/inputs';
import { useFormat, useWords } from '#ui/texts';
import { usesDimension } from '../model/desk.ts';
import { BLANK_SPLIT, NO_TAX, type SplitDraft } from '../model/draft.ts';
import { placed } from './field-props.ts';
import { remainderOf } from '../model/reading.ts';
import { accountNamed } from '../model/situation.ts';
import { useTexts } from '../texts.ts';
import { useCentsMode } from '../tools/cents-mode.ts';
import type { EntryModel } from '../model/use-entry.ts';

/** A new line appears for as long as something is left. An empty net amount takes the rest. */
export function SplitEditor({ entry }: { entry: EntryModel }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { splits } = entry.draft;
  const remainder = remainderOf(entry.completed, entry);
  const needsLine =
    splits.length === 0 || (remainder?.isZero() === false && splits.at(-1)?.account !== '');
  const lines = needsLine ? [...splits, BLANK_SPLIT] : splits;

  return (
    <Paper component="section" aria-label={t('split')} withBorder p={6}>
      <Stack gap={4} mah={180} style={{ overflowY: 'auto' }}>
        {lines.map((_line, index) => (
          <SplitLine key={index} entry={entry} lines={lines} index={index} />
        ))}
      </Stack>
      <Text role="status" ta="right" fw={600} mt={4} mih={20}>
        {remainder && `${t('remainder')}: ${format.money(remainder)}`}
      </Text>
    </Paper>
  );
}

interface LineProps {
  entry: EntryModel;
  lines: readonly SplitDraft[];
  index: number;
}

function SplitLine({ entry, lines, index }: LineProps): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const [inCents] = useCentsMode();
  const { desk, draft, situation, completed, edit } = entry;
  const line = lines[index] ?? BLANK_SPLIT;
  const account = accountNamed(desk, line.account);
  const rest = line.net === '' && completed.splits[index]?.net;

  function field(name: keyof SplitDraft, skipped = false): FieldProps {
    return {
      ...placed(entry, `splits.${index}.${name}`),
      ...(skipped && { 'data-skip': true }),
      'aria-label': t('splitField', { field: t(name), line: index + 1 }),
      placeholder: t(name),
      value: line[name],
      onChange: (value) => edit({ splits: lines.with(index, { ...line, [name]: value }) }),
    };
  }

  const taxIsSettled =
    draft.taxCode !== '' || (account?.type === 'revenue' && account.taxCode !== null);
  return (
    <Group gap={6}>
      <AccountPicker
        kinds={situation.rules.contraAccounts}
        flex={3}
        miw={170}
        {...field('account')}
      />
      <AmountInput
        inCents={inCents}
        w={108}
        {...field('net')}
        placeholder={rest ? format.money(rest) : t('net')}
      />
      <TaxCodePicker
        direction={situation.rules.direction}
        none={{ value: NO_TAX, label: t('noTax') }}
        compact
        w={68}
        {...field('taxCode', taxIsSettled)}
        placeholder={draft.taxCode || (account?.taxCode ?? t('taxCode'))}
      />
      {situation.rules.direction === 'input' && (
        <AmountInput w={108} {...field('taxAmount', true)} />
      )}
      {(['costCentre', 'costObject'] as const).map(
        (kind) =>
          usesDimension(desk, kind) && (
            <DimensionPicker
              key={kind}
              kind={kind}
              compact
              w={100}
              {...field(kind, !account?.[`${kind}Required`])}
            />
          ),
      )}
      <PlainInput flex={2} miw={120} {...field('text', true)} />
      <CloseButton
        tabIndex={-1}
        aria-label={w('remove')}
        onClick={() => edit({ splits: draft.splits.toSpliced(index, 1) })}
      />
    </Group>
  );
}
