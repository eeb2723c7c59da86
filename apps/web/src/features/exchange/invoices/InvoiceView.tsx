import type { InvoiceDetail } from '@kontor/contracts/exchange';
import { formatIban } from '@kontor/domain/identifiers';
import { formatNumber } from '@kontor/domain/money';
import { Paper, Stack, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Facts } from '#ui/page';
import { useFormat, useLanguage, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

/** The invoice as its sender would have printed it. */
export function InvoiceView({ invoice }: { invoice: InvoiceDetail }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { from, to, date, deliveryDate, dueDate, iban, notes } = invoice;
  const discounts = invoice.discounts
    .filter(({ percent }) => percent !== '0')
    .map(({ days, percent }) => t('discountTerm', { days, percent: format.number(percent) }));
  return (
    <Paper withBorder p="md" flex={1} miw={0} style={{ overflowY: 'auto' }} tabIndex={0}>
      <Stack gap="sm">
        <Facts
          facts={[
            [t('supplier'), <Address key="from" party={from} />],
            [t('buyer'), to.name && <Address key="to" party={to} />],
          ]}
        />
        <Facts
          facts={[
            [w('date'), format.date(date)],
            [t('delivery'), deliveryDate && format.date(deliveryDate)],
            [t('due'), dueDate && format.date(dueDate)],
            [t('discount'), discounts.join(', ')],
            [t('iban'), iban && formatIban(iban)],
          ]}
        />
        <Items invoice={invoice} />
        {notes.map((note, index) => (
          <Text key={index} c="dimmed" style={{ whiteSpace: 'pre-line' }}>
            {note}
          </Text>
        ))}
      </Stack>
    </Paper>
  );
}

function Address({ party }: { party: InvoiceDetail['from'] }): ReactNode {
  const { name, street, postcode, town, vatId } = party;
  const lines = [name, street, [postcode, town].filter(Boolean).join(' '), vatId];
  return <span style={{ whiteSpace: 'pre-line' }}>{lines.filter(Boolean).join('\n')}</span>;
}

function Items({ invoice }: { invoice: InvoiceDetail }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const language = useLanguage();
  const { lines, vat, gross, currency, prepaid, rounding, payable } = invoice;
  const unlessZero = (amount: string | undefined): string | undefined =>
    amount === '0.00' ? undefined : amount;
  const totals: (readonly [label: string, amount: string | undefined, isMain?: boolean])[] = [
    ...vat.map(({ rate, base, tax }) => {
      const label = t('taxOn', { rate: format.number(rate), base: format.money(base) });
      return [label, tax ?? '0'] as const;
    }),
    [`${t('gross')} ${currency}`, gross, true],
    [t('prepaid'), unlessZero(prepaid)],
    [t('rounding'), unlessZero(rounding)],
    [t('payable'), payable === gross ? undefined : payable, true],
  ];
  return (
    <Table aria-label={t('items')} verticalSpacing={3} tabularNums>
      <Table.Thead>
        <Table.Tr>
          <Table.Th>{t('item')}</Table.Th>
          {(['quantity', 'price', 'rate', 'net'] as const).map((key) => (
            <Table.Th key={key} ta="right" style={{ whiteSpace: 'nowrap' }}>
              {t(key)}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {lines.map(({ text, quantity, price, rate, net }, index) => (
          <Table.Tr key={index}>
            <Table.Td>{text}</Table.Td>
            <Table.Td ta="right">{quantity && format.number(quantity)}</Table.Td>
            <Table.Td ta="right">{price && formatNumber(price, language, 2)}</Table.Td>
            <Table.Td ta="right">{rate && format.number(rate)}</Table.Td>
            <Table.Td ta="right">{net && format.money(net)}</Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
      <Table.Tfoot style={{ borderTop: '1px solid var(--mantine-color-default-border)' }}>
        {totals.map(
          ([label, amount, isMain], index) =>
            amount && (
              <Table.Tr key={index} fw={isMain ? 600 : undefined} bd={0} ta="right">
                <Table.Td colSpan={4}>{label}</Table.Td>
                <Table.Td>{format.money(amount)}</Table.Td>
              </Table.Tr>
            ),
        )}
      </Table.Tfoot>
    </Table>
  );
}
