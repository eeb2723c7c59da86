import { isCalendarDate } from '@kontor/domain/calendar';
import { nextNumber, summarise, type VoucherDraft } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { Button, Group } from '@mantine/core';
import type { KeyboardEvent, ReactNode } from 'react';
import {
  AccountPicker,
  AmountInput,
  DateInput,
  Picker,
  PlainInput,
  TaxCodePicker,
} from '#ui/inputs';
import { useFormat } from '#ui/texts';
import { NO_TAX } from '../model/draft.ts';
import { bind, isWhollySelected } from './field-props.ts';
import { contraAccountFor } from '../model/situation.ts';
import { useTexts } from '../texts.ts';
import { useCentsMode } from '../tools/cents-mode.ts';
import type { EntryModel } from '../model/use-entry.ts';
import { TextField } from './TextField.tsx';

interface Props {
  entry: EntryModel;
  preview: VoucherDraft | undefined;
}

/** After a voucher the cursor returns to the account, so an ordinary invoice takes seven fields. */
export function MainFields({ entry, preview, showsAll }: Props & { showsAll: boolean }): ReactNode {
  const t = useTexts();
  const { draft, desk, situation, edit } = entry;
  const { type, rules, partner, currency, maySplit } = situation;
  const [inCents] = useCentsMode();
  const types = Array.from(desk.voucherTypes.values(), ({ code, name }) => ({
    value: code,
    label: name,
  }));
  const asksReference =
    draft.reference !== '' ||
    type?.asksReference ||
    (rules.hasTerms && (showsAll || partner?.itemsByReference));
  const near = [entry.previous.date, draft.postingDate].findLast(isCalendarDate);

  return (
    <Group gap={6} align="flex-end">
      <Picker
        label={t('type')}
        options={types}
        compact
        w={60}
        autoFocus
        {...bind(entry, 'type')}
        onChange={(code) =>
          edit({ type: code, contraAccount: contraAccountFor(code, draft, desk), clearing: null })
        }
      />
      <AccountPicker
        label={t('account')}
        kinds={rules.accounts}
        compact
        w={84}
        {...bind(entry, 'account')}
        onChange={(account) => edit({ account, clearing: null, carryDifference: false })}
      />
      <NumberField entry={entry} />
      {asksReference && <PlainInput label={t('reference')} w={104} {...bind(entry, 'reference')} />}
      <DateInput label={t('date')} near={near} w={100} {...bind(entry, 'date')} />
      <AccountPicker
        label={t('contraAccount')}
        placeholder={maySplit ? t('emptySplits') : undefined}
        kinds={rules.contraAccounts}
        compact
        w={104}
        {...bind(entry, 'contraAccount')}
      />
      <AmountInput
        label={currency ? t('amountIn', { currency }) : t('amount')}
        inCents={inCents}
        w={108}
        {...bind(entry, 'amount')}
      />
      {situation.clears ? (
        <InvoicesField entry={entry} />
      ) : (
        <TaxFields entry={entry} preview={preview} />
      )}
      <TextField entry={entry} />
      <Button type="submit" tabIndex={-1}>
        {t('post')}
      </Button>
    </Group>
  );
}

function NumberField({ entry }: { entry: EntryModel }): ReactNode {
  const t = useTexts();
  const field = bind(entry, 'number');
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key !== '+' || !isWhollySelected(event.currentTarget)) return field.onKeyDown(event);
    event.preventDefault();
    entry.edit({
      number: nextNumber(entry.lastNumbers[entry.draft.type] ?? entry.previous.number),
    });
  }
  return <PlainInput label={t('number')} w={104} {...field} onKeyDown={onKeyDown} />;
}

/** Enter stops at the code only where the accounts leave it open, and never at the tax amount. */
function TaxFields({ entry, preview }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { rules, account, contra, splits } = entry.situation;
  const { taxCode, taxAmount } = preview
    ? summarise(preview)
    : { taxCode: null, taxAmount: Money.zero };
  const taxed = rules.taxed === 'account' ? account : contra;
  const isSettled =
    rules.taxed === 'neither' ||
    (splits && rules.direction === 'output') ||
    (taxed?.type === 'revenue' && taxed.taxCode !== null && rules.taxed !== 'either') ||
    [account, contra].every((side) => side && side.kind !== 'ledger');

  return (
    <>
      <TaxCodePicker
        label={t('taxCode')}
        placeholder={taxCode ?? undefined}
        direction={rules.direction}
        none={{ value: NO_TAX, label: t('noTax') }}
        compact
        w={68}
        {...bind(entry, 'taxCode', isSettled)}
      />
      <AmountInput
        label={t('taxAmount')}
        placeholder={taxAmount.isZero() || preview?.foreign ? undefined : format.money(taxAmount)}
        w={90}
        {...bind(entry, 'taxAmount', true)}
      />
    </>
  );
}

function InvoicesField({ entry }: { entry: EntryModel }): ReactNode {
  const t = useTexts();
  const field = bind(entry, 'invoices');
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key !== 'ArrowDown') return field.onKeyDown(event);
    event.preventDefault();
    event.currentTarget.form?.querySelector<HTMLElement>('[data-item]')?.focus();
  }
  return (
    <PlainInput
      label={t('invoices')}
      placeholder={entry.situation.rules.isPayment ? t('byAmount') : undefined}
      w={164}
      {...field}
      onChange={(invoices) => entry.edit({ invoices, clearing: null, carryDifference: false })}
      onKeyDown={onKeyDown}
    />
  );
}
