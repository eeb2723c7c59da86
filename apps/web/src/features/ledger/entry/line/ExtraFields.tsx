// The fields that only some entries need. One shows when the entry asks for it, when it has a
// value or a fault, or when the user wants them all.

import type { VoucherDraft } from '@kontor/domain/ledger';
import { Group } from '@mantine/core';
import type { ComponentType, ReactNode } from 'react';
import {
  AccountPicker,
  AmountInput,
  DateInput,
  DecimalInput,
  DimensionPicker,
  MonthInput,
  Picker,
  PlainInput,
  TaxCodePicker,
  type FieldProps,
} from '#ui/inputs';
import { useFormat } from '#ui/texts';
import { usesDimension } from '../model/desk.ts';
import { CLOSING_PERIOD, monthAsDate, type Field } from '../model/draft.ts';
import { bind } from './field-props.ts';
import { useTexts } from '../texts.ts';
import type { EntryModel } from '../model/use-entry.ts';

interface Props {
  entry: EntryModel;
  preview: VoucherDraft | undefined;
  showsAll: boolean;
}

interface Extra {
  readonly field: Field;
  readonly Input: ComponentType<FieldProps>;
  /** False where the field makes no sense for this entry. */
  readonly fits?: boolean;
  /** Enter stops at it. */
  readonly asked?: boolean | undefined;
  /** What applies if it stays empty. */
  readonly usual?: string | number | null | undefined;
  readonly wide?: true;
}

const Branch = (props: FieldProps): ReactNode => (
  <DimensionPicker kind="branch" compact {...props} />
);
const CostCentre = (props: FieldProps): ReactNode => (
  <DimensionPicker kind="costCentre" compact {...props} />
);
const CostObject = (props: FieldProps): ReactNode => (
  <DimensionPicker kind="costObject" compact {...props} />
);
const ExemptAccount = (props: FieldProps): ReactNode => <AccountPicker compact {...props} />;
const OpeningTaxCode = (props: FieldProps): ReactNode => <TaxCodePicker compact {...props} />;

function ServiceDate(props: FieldProps): ReactNode {
  return <DateInput {...props} onBlur={() => props.onChange(monthAsDate(props.value ?? ''))} />;
}

function Period(props: FieldProps): ReactNode {
  const t = useTexts();
  return (
    <Picker options={[{ value: CLOSING_PERIOD, label: t('closingEntry') }]} compact {...props} />
  );
}

export function ExtraFields({ entry, preview, showsAll }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { draft, faults } = entry;
  const number = (value: string | null | undefined): string | undefined =>
    value ? format.number(value) : undefined;
  const extras = [
    ...assignmentFields(entry),
    ...currencyFields(entry, number(entry.storedRate), preview && format.money(preview.amount)),
    ...taxFields(entry),
    ...termsFields(entry, number),
    ...contraFields(entry),
  ];
  const isAtFault = (field: string): boolean =>
    faults.some(({ path }) => path && `${field}.`.startsWith(`${path}.`));
  const shown = extras.filter(
    ({ field, fits = true, asked }) =>
      draft[field] !== '' || isAtFault(field) || (fits && (asked || showsAll)),
  );
  if (shown.length === 0) return null;

  return (
    <Group gap={6} align="flex-end">
      {shown.map(({ field, Input, asked, usual, wide }) => {
        const props = {
          label: t(field),
          placeholder: usual?.toString(),
          w: wide ? 170 : 112,
          ...bind(entry, field, !asked && !showsAll),
        };
        const vatIds =
          field === 'ownVatId'
            ? entry.desk.company
            : field === 'partnerVatId' && entry.situation.partner;
        if (!vatIds || !vatIds.secondVatId) return <Input key={field} {...props} />;
        const options = [vatIds.vatId, vatIds.secondVatId].flatMap((value) =>
          value ? { value, label: '' } : [],
        );
        return <Picker key={field} options={options} compact {...props} />;
      })}
    </Group>
  );
}

function assignmentFields({
  desk,
  situation: { account, contra, type, splits },
}: EntryModel): Extra[] {
  const accounts = [account, contra];
  const demands = (flag: 'costCentreRequired' | 'costObjectRequired' | 'asksSpread'): boolean =>
    accounts.some((side) => side?.[flag]);
  const usualCentre = accounts.find((side) => side?.costCentre)?.costCentre;
  return [
    {
      field: 'costCentre',
      Input: CostCentre,
      fits: usesDimension(desk, 'costCentre'),
      asked: demands('costCentreRequired') && !splits,
      usual: usualCentre,
    },
    {
      field: 'costObject',
      Input: CostObject,
      fits: usesDimension(desk, 'costObject'),
      asked: demands('costObjectRequired'),
    },
    {
      field: 'branch',
      Input: Branch,
      fits: usesDimension(desk, 'branch'),
      usual: desk.company.defaultBranch,
    },
    {
      field: 'serviceDate',
      Input: ServiceDate,
      fits: !type?.serviceDateFixed,
      asked: type?.asksServiceDate,
    },
    { field: 'spread.from', Input: MonthInput, asked: demands('asksSpread') },
    { field: 'spread.to', Input: MonthInput, asked: demands('asksSpread') },
    { field: 'yearEnd', Input: Period },
  ];
}

function currencyFields(
  { situation: { currency, rules } }: EntryModel,
  rate: string | undefined,
  euros: string | undefined,
): Extra[] {
  const isForeign = currency !== undefined;
  return [
    { field: 'currency', Input: PlainInput, usual: currency ?? 'EUR' },
    { field: 'exchangeRate', Input: DecimalInput, fits: isForeign, asked: true, usual: rate },
    {
      field: 'euroAmount',
      Input: AmountInput,
      fits: isForeign && !rules.hasTerms,
      asked: true,
      usual: euros,
    },
  ];
}

function taxFields({ desk, situation: { rules, partner } }: EntryModel): Extra[] {
  const fits = rules.direction !== undefined;
  return [
    { field: 'exemptAccount', Input: ExemptAccount, fits: rules.refundsTax ?? false, asked: true },
    { field: 'taxBase', Input: AmountInput, fits: rules.direction === 'input' },
    { field: 'partnerVatId', Input: PlainInput, fits, usual: partner?.vatId, wide: true },
    { field: 'ownVatId', Input: PlainInput, fits, usual: desk.company.vatId, wide: true },
  ];
}

function termsFields(
  { situation: { rules, type, partner: named, account, contra } }: EntryModel,
  number: (value: string | null | undefined) => string | undefined,
): Extra[] {
  const bringsItem =
    type?.kind === 'opening-balance' && [account, contra].some((side) => side?.keepsOpenItems);
  const fits = rules.hasTerms ?? bringsItem;
  const partner = rules.hasTerms && named;
  const asked = type?.asksTerms;
  return [
    { field: 'terms.netDays', Input: PlainInput, fits, asked, usual: partner?.netDays },
    { field: 'terms.discountDays', Input: PlainInput, fits, asked, usual: partner?.discountDays },
    {
      field: 'terms.discountPercent',
      Input: DecimalInput,
      fits,
      asked,
      usual: number(partner?.discountPercent),
    },
    {
      field: 'terms.secondDiscountDays',
      Input: PlainInput,
      fits,
      usual: partner?.secondDiscountDays,
    },
    {
      field: 'terms.secondDiscountPercent',
      Input: DecimalInput,
      fits,
      usual: number(partner?.secondDiscountPercent),
    },
    { field: 'terms.valueDate', Input: DateInput, fits },
    { field: 'dueDate', Input: DateInput, fits },
    { field: 'terms.discountUntil', Input: DateInput, fits },
    { field: 'terms.discountableAmount', Input: AmountInput, fits },
    { field: 'itemText', Input: PlainInput, fits: account?.keepsOpenItems ?? false, wide: true },
    { field: 'openingTaxCode', Input: OpeningTaxCode, fits: bringsItem, wide: true },
  ];
}

function contraFields({ desk, situation: { splits, rules, type } }: EntryModel): Extra[] {
  const isTransfer = rules.taxed === 'either' && !splits;
  return [
    { field: 'contra.text', Input: PlainInput, fits: !splits, wide: true },
    {
      field: 'contra.costCentre',
      Input: CostCentre,
      fits: isTransfer && usesDimension(desk, 'costCentre'),
      wide: true,
    },
    {
      field: 'contra.costObject',
      Input: CostObject,
      fits: isTransfer && usesDimension(desk, 'costObject'),
      wide: true,
    },
    {
      field: 'contra.serviceDate',
      Input: ServiceDate,
      fits: isTransfer && !type?.serviceDateFixed,
      wide: true,
    },
    {
      field: 'contra.branch',
      Input: Branch,
      fits: !splits && usesDimension(desk, 'branch'),
      wide: true,
    },
  ];
}
