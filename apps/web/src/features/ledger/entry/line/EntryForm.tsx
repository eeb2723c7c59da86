import { openItemApi } from '@kontor/contracts/ledger';
import type { VoucherDraft } from '@kontor/domain/ledger';
import { Stack, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useLayoutEffect, type KeyboardEvent, type ReactNode, type RefObject } from 'react';
import { useApi } from '#ui/api';
import { focusField, moveOnEnter } from '#ui/form';
import { FAULTS_ID } from './field-props.ts';
import { useTexts } from '../texts.ts';
import type { EntryModel } from '../model/use-entry.ts';
import { ClearingPanel } from './ClearingPanel.tsx';
import { ExtraFields } from './ExtraFields.tsx';
import { MainFields } from './MainFields.tsx';
import { SplitEditor } from './SplitEditor.tsx';

interface Props {
  entry: EntryModel;
  preview: VoucherDraft | undefined;
  form: RefObject<HTMLFormElement | null>;
  showsAll: boolean;
}

export function EntryForm({ entry, preview, form, showsAll }: Props): ReactNode {
  const t = useTexts();
  const { faults, situation } = entry;

  useLayoutEffect(() => {
    const path = faults[0]?.path;
    // The posting date stands in the toolbar, outside the form.
    if (path !== undefined)
      fieldsFor(path).some((candidate) => focusField(document.body, candidate));
  }, [faults]);

  function onKeyDown(event: KeyboardEvent<HTMLFormElement>): void {
    if (event.key !== 'Escape' || !event.currentTarget.contains(Object(event.target)))
      return moveOnEnter(event);
    entry.clear();
    focusField(form.current, 'type');
  }

  return (
    <form
      ref={form}
      aria-label={t('entryLine')}
      noValidate
      onKeyDown={onKeyDown}
      onSubmit={(event) => {
        event.preventDefault();
        if (entry.post()) focusField(form.current, 'account');
      }}
    >
      <Stack gap={6}>
        <MainFields entry={entry} preview={preview} showsAll={showsAll} />
        <ExtraFields entry={entry} preview={preview} showsAll={showsAll} />
        {situation.splits && <SplitEditor entry={entry} />}
        {entry.wish && <ClearingPanel entry={entry} wish={entry.wish} />}
        {faults.length > 0 && (
          <Text id={FAULTS_ID} role="alert" c="red" fw={500}>
            {faults[0]?.detail}
          </Text>
        )}
        <BookedBefore entry={entry} />
      </Stack>
    </form>
  );
}

/** A fault of a whole part of the voucher goes to that part's nearest field. */
function fieldsFor(path: string): string[] {
  const part = path.split('.')[0] ?? '';
  const nearest = { splits: 'splits.0.net', clearing: 'invoices', spread: 'spread.from' }[part];
  return [path, nearest ?? 'amount'];
}

/** Says so while the invoice is still being typed; the server says so again on saving. */
function BookedBefore({ entry: { draft, situation } }: { entry: EntryModel }): ReactNode {
  const t = useTexts();
  const typed = (draft.reference || draft.number).trim();
  const [number] = useDebouncedValue(typed, 250);
  const account =
    situation.type?.kind === 'purchase-invoice' ? situation.account?.number : undefined;
  const enabled =
    account !== undefined && number !== '' && number === typed && !draft.amount.startsWith('-');
  const { data } = useApi(
    openItemApi.list,
    { query: { account, number, includeCleared: 'true' } },
    { enabled },
  );
  if (!enabled || !data?.items.some(({ amount }) => amount.startsWith('-'))) return null;
  return (
    <Text role="status" c="var(--mantine-color-yellow-light-color)" fw={500}>
      {t('bookedBefore', { number })}
    </Text>
  );
}
