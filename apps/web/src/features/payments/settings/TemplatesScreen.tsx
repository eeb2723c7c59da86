import { remittanceTemplateApi } from '@kontor/contracts/payments';
import { Money } from '@kontor/domain/money';
import {
  fillPattern,
  ITEM_PLACEHOLDERS,
  PARTNER_PLACEHOLDERS,
  remittanceByTemplate,
  remittanceFor,
} from '@kontor/domain/payments';
import { NumberInput, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import { History } from '#ui/history';
import { ChoiceInput } from '#ui/inputs';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import { Facts } from '#ui/page';
import { defineTexts } from '#ui/texts';

const useTexts = defineTexts('remittance-templates', {
  title: ['Verwendungszwecke', 'Remittance texts'],
  empty: [
    'Ohne Vorlage nennt eine Zahlung ihre Belege mit Betrag und Skonto. Legen Sie eine an, wenn Sie es anders wollen.',
    'Without a template, a payment names its vouchers with amount and discount. Add one to word it differently.',
  ],
  new: ['Neue Vorlage', 'New template'],
  name: ['Bezeichnung', 'Name'],
  heading: ['Einleitung', 'Heading'],
  itemText: ['Text je Beleg', 'Text for each item'],
  mostItems: ['Höchstens Belege', 'Most items'],
  reference: ['Zahlungsreferenz', 'Structured reference'],
  referenceHint: [
    'Ergibt sie etwas, ersetzt sie den Text. Höchstens 35 Zeichen.',
    'Where it comes out filled, it replaces the text. At most 35 characters.',
  ],
  example: ['Beispiel', 'Example'],
  pattern: ['Muster', 'Start from'],
  none: ['keines', 'nothing'],
  amounts: ['Belege in einer Zeile', 'Vouchers in one line'],
  dated: ['Belege mit Datum', 'Vouchers with dates'],
  discounts: ['Drei Belege mit Skonto', 'Three vouchers with discounts'],
  customerText: ['Kundennummer als Text', 'Customer number as text'],
  customerReference: ['Kundennummer als Referenz', 'Customer number as reference'],
  textReference: ['Belegtext als Referenz', "The voucher's text as reference"],
});

const BLANK = { name: '', heading: '', itemText: '', mostItems: '' as number | '', reference: '' };

const PATTERNS = [
  ['amounts', { heading: 'Rechnung', itemText: '{Nummer} {Betrag}' }],
  ['dated', { itemText: '{Datum} {Nummer} {Betrag}' }],
  ['discounts', { itemText: '{Nummer}/{Betrag}/{Skonto}', mostItems: 3 }],
  ['customerText', { heading: 'Kundennummer {Kundennummer}' }],
  ['customerReference', { reference: '{Kundennummer}' }],
  ['textReference', { reference: '{Text}' }],
] as const;

const EXAMPLE = {
  account: '300001',
  customerNumber: 'K-815',
  endToEndId: 'ZL7-300001',
  items: [
    {
      number: '4711',
      date: '2026-03-02',
      text: 'Auftrag 88',
      owed: Money.of(1200),
      discount: Money.of(24),
    },
    {
      number: '4712',
      date: '2026-03-05',
      text: 'Auftrag 91',
      owed: Money.of(300),
      discount: Money.zero,
    },
  ],
};

export function TemplatesScreen(): ReactNode {
  const t = useTexts();
  return (
    <MasterDataScreen
      title={t('title')}
      empty={t('empty')}
      list={remittanceTemplateApi.list}
      columns={[
        { label: t('name'), value: ({ name }) => name },
        { label: t('heading'), value: ({ heading }) => heading },
        { label: t('itemText'), value: ({ itemText }) => itemText },
        { label: t('reference'), value: ({ reference }) => reference },
      ]}
      record={{
        api: remittanceTemplateApi,
        keyOf: ({ id }) => id,
        titleOf: ({ name }) => name,
        newTitle: t('new'),
        blank: BLANK,
        Fields,
        history: ({ id }) => <History subject="remittance-template" recordKey={id} />,
      }}
    />
  );
}

function Fields({ form, isNew }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  const listed = (names: readonly string[]): string => names.map((name) => `{${name}}`).join(' ');
  function startFrom(chosen: string): void {
    const [key, pattern] = PATTERNS.find(([name]) => name === chosen) ?? [];
    form.setValues({ ...BLANK, ...pattern, name: key ? t(key) : '' });
  }
  return (
    <>
      {isNew && (
        <ChoiceInput
          label={t('pattern')}
          choices={{ '': t('none'), ...Object.fromEntries(PATTERNS.map(([key]) => [key, t(key)])) }}
          onChange={(event) => startFrom(event.currentTarget.value)}
        />
      )}
      <TextInput label={t('name')} data-autofocus {...form.getInputProps('name')} />
      <TextInput
        label={t('heading')}
        description={listed(PARTNER_PLACEHOLDERS)}
        {...form.getInputProps('heading')}
      />
      <FieldRow shares={[3, 1]}>
        <TextInput
          label={t('itemText')}
          description={listed(ITEM_PLACEHOLDERS)}
          {...form.getInputProps('itemText')}
        />
        <NumberInput
          label={t('mostItems')}
          hideControls
          allowDecimal={false}
          {...form.getInputProps('mostItems')}
        />
      </FieldRow>
      <TextInput
        label={t('reference')}
        description={t('referenceHint')}
        {...form.getInputProps('reference')}
      />
      <Facts facts={[[t('example'), exampleOf(form.values)]]} />
    </>
  );
}

function exampleOf(values: typeof BLANK): string {
  const template = { ...values, mostItems: values.mostItems || null };
  const fits = (text: string): boolean => text.length <= 140;
  const reference = fillPattern(template.reference, EXAMPLE, EXAMPLE.items[0]);
  if (reference) return reference;
  if (template.heading || template.itemText)
    return remittanceByTemplate(template, EXAMPLE, fits).text;
  return remittanceFor(EXAMPLE.items, EXAMPLE.endToEndId, fits).text;
}
