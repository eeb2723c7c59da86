import { ASSET_FIELD_LABELS, BOOK_LABELS } from '@kontor/contracts/assets';
import { highestAllowance } from '@kontor/domain/assets';
import { attempt } from '@kontor/domain/errors';
import { Checkbox, Fieldset, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { FieldRow, MoreFields } from '#ui/form';
import { AccountPicker } from '#ui/inputs';
import { useFormat } from '#ui/texts';
import { CustomFields } from '../fields/CustomFields.tsx';
import { Field, FieldRows } from '../fields/Field.tsx';
import { AssignmentFields } from './AssignmentFields.tsx';
import { useTexts } from './texts.ts';
import { useTypedFacts } from './use-typed-facts.ts';
import type { AssetForm } from './values.ts';

interface Props {
  form: AssetForm;
}

export function RareFields({ form }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const books = form.values.commercialDiffers
    ? (['tax', 'commercial'] as const)
    : (['tax'] as const);
  return (
    <>
      <MoreFields label={format.word(ASSET_FIELD_LABELS.assignments)}>
        <AssignmentFields form={form} />
      </MoreFields>
      <MoreFields label={t('taxLaw')}>
        <TaxFields form={form} />
      </MoreFields>
      <MoreFields label={t('takeover')}>
        <FieldRows form={form} rows={[['takenOver', 'disposedCost']]} />
        {books.map((book) => (
          <Fieldset key={book} variant="unstyled" legend={format.word(BOOK_LABELS[book])}>
            <FieldRows
              form={form}
              within={book}
              placeholder={t('asPlanned')}
              rows={[['openingValue', 'remainingYears']]}
            />
          </Fieldset>
        ))}
      </MoreFields>
      <MoreFields label={t('accounts')}>
        <FieldRow>
          <Field form={form} name="expenseAccount" placeholder={t('usual')} />
          <Field form={form} name="accumulatedAccount" placeholder={t('direct')} />
        </FieldRow>
        <FieldRows
          form={form}
          placeholder={t('usual')}
          rows={[
            ['specialAccount', 'unscheduledAccount'],
            ['gainRevenueAccount', 'lossRevenueAccount'],
            ['gainValueAccount', 'lossValueAccount'],
          ]}
        />
        <Field form={form} name="otherBookAccount" placeholder={t('sameAccount')} />
      </MoreFields>
      <MoreFields>
        <Group>
          <Checkbox
            label={t('underConstruction')}
            {...form.getInputProps('underConstruction', { type: 'checkbox' })}
          />
          <Field form={form} name="active" />
          <Field form={form} name="restricted" />
        </Group>
        <FieldRow>
          <AccountPicker
            label={format.word(ASSET_FIELD_LABELS.supplierNumber)}
            kinds={['supplier', 'both']}
            {...form.getInputProps('supplierNumber')}
            onChange={(supplierNumber) => {
              // The server fills in the name and address of another supplier.
              const isOther = supplierNumber && supplierNumber !== form.getValues().supplierNumber;
              form.setValues({ supplierNumber, ...(isOther && { supplier: '' }) });
            }}
          />
          <Field form={form} name="supplier" placeholder={t('fromSupplier')} />
        </FieldRow>
        <FieldRows
          form={form}
          rows={[
            ['invoiceNumber', 'invoiceDate'],
            ['searchTerm', 'serialNumber', 'quantity'],
            ['imputedLifeYears', 'acquisitionIndex', 'replacementIndex'],
            ['insurer', 'policyNumber'],
            ['inspector', 'inspectionNote'],
            ['maintenanceDate', 'maintenanceInterval'],
            ['maintenanceContract', 'financeContract'],
            ['note'],
          ]}
        />
        <CustomFields form={form} count={form.values.customFields.length} />
      </MoreFields>
    </>
  );
}

function TaxFields({ form }: Props): ReactNode {
  const t = useTexts();
  const { country } = useCompany().company;
  const facts = useTypedFacts(form, 'tax');
  const { assetClass } = form.values;
  const shared = <FieldRows form={form} rows={[['priorUseYears', 'completed', 'assessedValue']]} />;
  if (country === 'DE') {
    return (
      <>
        {shared}
        {assetClass === 'residential-building' && (
          <FieldRows form={form} rows={[['livingArea', 'permitDate']]} />
        )}
        <Field form={form} name="deductsInBothBooks" />
      </>
    );
  }
  const percent = facts && attempt(() => highestAllowance(facts));
  return (
    <>
      {shared}
      <FieldRow>
        <Field
          form={form}
          name="allowancePercent"
          placeholder={
            percent && (typeof percent === 'string' ? t('upTo', { percent }) : t('notAllowed'))
          }
        />
        <Field form={form} name="hiddenReserve" />
      </FieldRow>
      <Field form={form} name="eco" />
      {assetClass.endsWith('car') && (
        <FieldRows
          form={form}
          rows={[
            ['listPrice', 'firstRegistered'],
            ['leasePrice', 'leaseResidual', 'leaseMonths'],
          ]}
        />
      )}
      <FieldRows form={form} rows={[['earlyPercent', 'earlyReserve']]} />
    </>
  );
}
