import { allowedDiscount, dueOn, type Payment } from '@kontor/domain/ledger';
import { ActionIcon, Checkbox, Table } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconArrowsSplit } from '@tabler/icons-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { focusField } from '#ui/form';
import { AmountInput } from '#ui/inputs';
import { useFormat } from '#ui/texts';
import type { Item } from '../model/allocation.ts';
import type { ItemDraft } from '../model/draft.ts';
import { placed } from './field-props.ts';
import { useTexts } from '../texts.ts';
import type { EntryModel } from '../model/use-entry.ts';
import { DiscountDialog } from './DiscountDialog.tsx';

interface Props {
  entry: EntryModel;
  item: Item;
  payment: Payment;
  onTick: (asRange: boolean) => void;
}

const AMOUNTS = [
  ['amount', 'paid'],
  ['discount', 'discount'],
  ['deduction', 'deduction'],
] as const;

export function ItemRow({ entry, item, payment, onTick }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const [sharing, dialog] = useDisclosure();
  const index = entry.clearing.findIndex(({ openItemId }) => openItemId === item.id);
  const chosen = entry.clearing[index];
  const allowed = allowedDiscount(item, payment.date, payment.graceDays);
  const change = (fields: Partial<ItemDraft>): void =>
    chosen && entry.edit({ clearing: entry.clearing.with(index, { ...chosen, ...fields }) });

  return (
    <Table.Tr h={30} bg={chosen && 'var(--mantine-primary-color-light)'}>
      <Table.Td>
        <Checkbox
          label={item.number}
          data-item
          data-skip
          checked={chosen !== undefined}
          onChange={({ nativeEvent }) =>
            onTick(nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)
          }
          onKeyDown={moveAmongItems}
        />
      </Table.Td>
      <Table.Td>{format.date(item.date)}</Table.Td>
      <Table.Td w="100%" maw={0} style={{ overflow: 'hidden', textOverflow: 'ellipsis' }}>
        {item.text}
      </Table.Td>
      <Table.Td>{format.date(item.dueDate)}</Table.Td>
      <Table.Td ta="right">{format.money(dueOn(item, payment))}</Table.Td>
      <Table.Td ta="right" c={allowed.isZero() ? 'dimmed' : undefined}>
        {allowed.isZero()
          ? item.discountUntil && t('until', { date: format.date(item.discountUntil) })
          : format.money(allowed)}
      </Table.Td>
      {AMOUNTS.map(([name, label]) => (
        <Table.Td key={name} miw={name === 'amount' ? 112 : 88}>
          {chosen && (
            <AmountInput
              aria-label={t('ofItem', { field: t(label), number: item.number })}
              data-skip
              {...placed(entry, `clearing.${index}.${name}`)}
              value={chosen[name]}
              onChange={(value) => change({ [name]: value })}
            />
          )}
        </Table.Td>
      ))}
      <Table.Td miw={34}>
        {chosen?.discount && (
          <ActionIcon
            variant={chosen.discountShares ? 'filled' : 'subtle'}
            size="sm"
            aria-label={t('shareDiscount')}
            title={t('shareDiscount')}
            onClick={dialog.open}
          >
            <IconArrowsSplit size={14} />
          </ActionIcon>
        )}
        {chosen && sharing && (
          <DiscountDialog item={chosen} onChange={change} onClose={dialog.close} />
        )}
      </Table.Td>
    </Table.Tr>
  );
}

function moveAmongItems(event: KeyboardEvent<HTMLInputElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const { form } = event.currentTarget;
  const boxes = Array.from(form?.querySelectorAll<HTMLElement>('[data-item]') ?? []);
  const next = boxes.indexOf(event.currentTarget) + step;
  if (next < 0) focusField(form, 'invoices');
  else boxes[next]?.focus();
}
