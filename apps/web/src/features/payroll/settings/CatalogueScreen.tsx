import {
  CATALOGUES,
  COMPANY_WIDE_FIELDS,
  ESTABLISHMENTS,
  HEAD_FIELDS,
  isCataloguePath,
  SHARED_CATALOGUES,
  wordField,
  type Catalogue,
  type Field,
  type RecordOf,
} from '@kontor/contracts/payroll';
import { mapValues, SCHEMES } from '@kontor/domain/payroll';
import { Anchor, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams, useSearchParams } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { FieldRow, type FormValues } from '#ui/form';
import { History } from '#ui/history';
import { ChoiceInput } from '#ui/inputs';
import { MasterDataScreen, type FieldsProps, type RecordForm } from '#ui/master-data';
import { ExportMenu } from '#ui/page';
import type { Column } from '#ui/table';
import { defineTexts, useFormat, useLanguage } from '#ui/texts';
import { FormulaTrial } from '../formulas/FormulaTrial.tsx';
import { FieldInput } from '../records/FieldInput.tsx';
import { RecordFields } from '../records/RecordFields.tsx';
import { blankOf, formValuesOf } from '../records/values.ts';
import { SharingMenu } from './SharingMenu.tsx';
import { WithPayroll } from './WithPayroll.tsx';

const useTexts = defineTexts('payroll-catalogue', {
  new: ['{{one}} anlegen', 'New: {{one}}'],
  empty: ['Noch kein Eintrag.', 'No record yet.'],
  copy: ['Kopieren', 'Copy'],
  run: ['Ausführen', 'Run'],
  list: ['Liste', 'List'],
  inactive: ['{{name}} (inaktiv)', '{{name}} (inactive)'],
});

type Item = RecordOf<Catalogue>;

/** One screen for every catalogue; the address names which. */
export function CatalogueScreen(): ReactNode {
  const { list = 'establishments' } = useParams();
  const path = isCataloguePath(list) ? list : 'establishments';
  return <WithPayroll>{() => <Records key={path} catalogue={CATALOGUES[path]} />}</WithPayroll>;
}

function Records({ catalogue }: { catalogue: Catalogue }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const language = useLanguage();
  const navigate = useNavigate();
  const [search] = useSearchParams();
  const { pathTo } = useCompany();
  const { path, title, one, hint, fields, columns, api } = catalogue;
  const { data: records = [] } = useList(api.list);
  const original = records.find(({ number }) => number === search.get('copy'));
  const nameOfItem = ({ name, englishName }: Item): string =>
    String((language === 'en' && englishName) || name);

  const shown: Column<Item>[] = [
    {
      label: format.word(HEAD_FIELDS.number.label),
      width: path === 'pay-formulas' ? 18 : 8,
      value: ({ number }) => number,
    },
    {
      label: format.word(HEAD_FIELDS.name.label),
      width: 32,
      value: (item) =>
        item.inactive ? t('inactive', { name: nameOfItem(item) }) : nameOfItem(item),
    },
    ...Object.entries(fields)
      .filter(([name]) => columns.includes(name))
      .map(([name, field]) => ({
        label: format.word(field.label),
        width: widthOf(field, columns.length),
        value: (item: Item) => wordField(field, { ...item, ...fixedBy(item) }[name], language),
      })),
  ];
  const actions = (
    <>
      <ChoiceInput
        aria-label={t('list')}
        choices={mapValues(CATALOGUES, (each) => each.title)}
        value={path}
        onChange={(event) => void navigate(pathTo(`payroll-lists/${event.currentTarget.value}`))}
      />
      {SHARED_CATALOGUES.some((each) => each === path) && <SharingMenu />}
      {path !== 'wage-types' && (
        <ExportMenu report="payroll-master-data" parameters={{ list: path }} />
      )}
    </>
  );
  const record: RecordForm<Item, FormValues> = {
    api,
    keyOf: ({ number }) => number,
    titleOf: (item) => `${item.number} ${nameOfItem(item)}`,
    newTitle: t('new', { one: format.word(one) }),
    fixed: ['number'],
    Fields: CatalogueFields,
    blank: { number: '', ...(original ? formValuesOf(fields, original) : blankOf(fields)) },
    history: ({ number }) => <History subject={path} recordKey={number} />,
    related: ({ number }) => (
      <>
        {path === 'payroll-report-definitions' && (
          <Anchor
            component={Link}
            mr="md"
            to={pathTo(`reports/own-payroll-report?report=${number}`)}
          >
            {t('run')}
          </Anchor>
        )}
        <Anchor component={Link} to={`?new&copy=${number}`}>
          {t('copy')}
        </Anchor>
      </>
    ),
  };
  return (
    <MasterDataScreen
      title={format.word(title)}
      hint={hint && format.word(hint)}
      empty={t('empty')}
      list={api.list}
      columns={shown}
      record={record}
      report={path === 'wage-types' ? path : undefined}
      actions={actions}
    />
  );
}

/** What a wage type's scheme decides, whatever its own fields say. */
function fixedBy({ scheme }: FormValues): FormValues {
  return Object.entries(SCHEMES).find(([key]) => key === scheme)?.[1].fixed ?? {};
}

function widthOf({ input, choices = {} }: Field, columnCount: number): number {
  if (input === 'list' || input === 'formula') return 50;
  if (columnCount > 5) return 11;
  return Object.values(choices).some(({ de }) => de.length > 24) ? 32 : 20;
}

function CatalogueFields({ form, isNew }: FieldsProps<FormValues>): ReactNode {
  const format = useFormat();
  const { list = '' } = useParams();
  const { fields }: Catalogue = isCataloguePath(list) ? CATALOGUES[list] : ESTABLISHMENTS;
  const { data: [main] = [] } = useList(ESTABLISHMENTS.api.list);
  const isBranch =
    fields === ESTABLISHMENTS.fields && (isNew || form.values.number !== main?.number);
  const hidden = [
    'name',
    ...Object.keys(fixedBy(form.values)),
    ...(isBranch ? COMPANY_WIDE_FIELDS : []),
  ];
  const open = Object.fromEntries(
    Object.entries(fields).filter(([name]) => !hidden.includes(name)),
  );
  return (
    <>
      <FieldRow shares={[1, 2]}>
        <TextInput
          label={format.word(HEAD_FIELDS.number.label)}
          readOnly={!isNew}
          data-autofocus
          {...form.getInputProps('number')}
        />
        <FieldInput form={form} path="name" field={HEAD_FIELDS.name} />
      </FieldRow>
      <RecordFields form={form} fields={open} folded />
      {list === 'pay-formulas' && <FormulaTrial text={String(form.values.text)} />}
    </>
  );
}
