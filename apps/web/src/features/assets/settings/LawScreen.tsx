import { assetLawApi, type AssetLawRow } from '@kontor/contracts/assets';
import { Button, SimpleGrid, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useAction, useList } from '#ui/api';
import { FormDrawer, useApiForm } from '#ui/form';
import { DateInput, DecimalInput } from '#ui/inputs';
import { RecordList } from '#ui/master-data';
import { Loaded, Page } from '#ui/page';
import type { Column } from '#ui/table';
import { defineTexts, useFormat, useWords } from '#ui/texts';

const useTexts = defineTexts('asset-law', {
  title: ['Gesetzliche Werte der Anlagen', 'Legal values for assets'],
  hint: [
    'Öffnen Sie eine Zeile, um ab einem Tag einen eigenen Wert zu setzen. Ältere Anlagen behalten ihren.',
    'Open a row to set a value of your own from a given day. Older assets keep theirs.',
  ],
  value: ['Wert', 'Value'],
  statute: ['Quelle', 'Source'],
  from: ['Gültig ab', 'Valid from'],
  to: ['Bis', 'Until'],
  own: ['{{value}} (eigener Wert)', '{{value}} (own value)'],
  reset: ['Eigenen Wert löschen', 'Delete the own value'],
  effect: [
    'Anlagen ab diesem Tag werden neu geplant; der nächste Lauf bucht die Differenz.',
    'Assets from that day are planned anew; the next run posts the difference.',
  ],
  year: ['{{year}}. Jahr', 'Year {{year}}'],
  percent: ['{{value}} %', '{{value}}%'],
  euro: ['{{value}} €', '€{{value}}'],
  years: ['{{value}} Jahre', '{{value}} years'],
  times: ['{{value}}-fach', '{{value}} times'],
});

const CELLS = {
  gross: ['Brutto', 'Gross'],
  net: ['Netto', 'Net'],
  newPriceMonths: ['Neupreis-Monate', 'Months at new price'],
  percent: ['Satz (%)', 'Rate (%)'],
  ecoPercent: ['Öko (%)', 'Eco (%)'],
  cap: ['Obergrenze', 'Cap'],
  years: ['Jahre', 'Years'],
  above: ['Kosten über', 'Cost above'],
  upTo: ['Kosten bis', 'Cost up to'],
  factor: ['Faktor auf den linearen Satz', 'Factor on the linear rate'],
  percentOfCost: ['Anteil der Kosten (%)', 'Share of cost (%)'],
  totalPercent: ['Insgesamt (%)', 'In all (%)'],
  yearlyPercent: ['Jährlich (%)', 'Each year (%)'],
  highestCost: ['Höchste Kosten je m²', 'Highest cost per m²'],
  highestBase: ['Höchste Grundlage je m²', 'Highest base per m²'],
} as const;
const useCellNames = defineTexts('asset-law-cells', CELLS);

/** By the end of the law's key, for cells whose name does not tell the unit. */
const UNITS = [
  [/-(rate|cap|steps|depreciation)$/, 'percent'],
  [/-limit$/, 'euro'],
  [/-life$/, 'years'],
  [/-acceleration$/, 'times'],
] as const;

function isNamed(path: string): path is keyof typeof CELLS {
  return path in CELLS;
}

function useCellLabel(): (path: string) => string {
  const t = useTexts();
  const nameOf = useCellNames();
  return (path) => {
    if (isNamed(path)) return nameOf(path);
    return path ? t('year', { year: Number(path) + 1 }) : t('value');
  };
}

export function LawScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const [open, setOpen] = useState<AssetLawRow>();
  const labelOf = useCellLabel();
  const rows = useList(assetLawApi.list);
  function wordCell(key: string, { path, value }: AssetLawRow['cells'][number]): string {
    const unit = isNamed(path) ? undefined : UNITS.find(([end]) => end.test(key))?.[1];
    const number = format.number(value);
    return `${path && `${labelOf(path)}: `}${unit ? t(unit, { value: number }) : number}`;
  }
  const columns: Column<AssetLawRow>[] = [
    { label: w('name'), width: 44, value: ({ label }) => label },
    { label: t('statute'), width: 28, value: ({ statute }) => statute },
    { label: t('from'), type: 'date', value: ({ from }) => from },
    { label: t('to'), type: 'date', value: ({ to }) => to },
    {
      label: t('value'),
      width: 50,
      value({ key, cells, own }) {
        const value = cells.map((cell) => wordCell(key, cell)).join(' · ');
        return own ? t('own', { value }) : value;
      },
    },
  ];
  return (
    <Page title={t('title')} hint={t('hint')}>
      <Loaded query={rows}>
        {(items) => (
          <RecordList label={t('title')} columns={columns} items={items} onOpen={setOpen} />
        )}
      </Loaded>
      {open && <OwnValueDrawer row={open} onClose={() => setOpen(undefined)} />}
    </Page>
  );
}

function OwnValueDrawer({ row, onClose }: { row: AssetLawRow; onClose: () => void }): ReactNode {
  const { key, label, statute, from, cells, own } = row;
  const t = useTexts();
  const labelOf = useCellLabel();
  const state = useApiForm({
    endpoint: assetLawApi.set,
    params: ({ from: day }) => ({ key, from: day || '-' }),
    toBody: (values) => ({ cells: values.cells }),
    initialValues: {
      from: own ? from : '',
      // A form leaves out what is empty, and the path of a single value is.
      cells: cells.map((cell) => ({ ...cell, path: cell.path || ' ' })),
    },
    onSaved: onClose,
  });
  const { form } = state;
  const removal = useAction(assetLawApi.remove, onClose);
  const actions = own && (
    <Button variant="subtle" color="red" onClick={() => removal.mutate({ params: { key, from } })}>
      {t('reset')}
    </Button>
  );
  return (
    <FormDrawer
      title={label}
      right="assets:write"
      state={state}
      actions={actions}
      onClose={onClose}
    >
      <Text c="dimmed">
        {statute}. {t('effect')}
      </Text>
      <SimpleGrid cols={2} spacing="sm">
        <DateInput label={t('from')} disabled={own} {...form.getInputProps('from')} />
        {cells.map(({ path }, at) => (
          <DecimalInput
            key={path}
            label={labelOf(path)}
            {...form.getInputProps(`cells.${at}.value`)}
          />
        ))}
      </SimpleGrid>
    </FormDrawer>
  );
}
