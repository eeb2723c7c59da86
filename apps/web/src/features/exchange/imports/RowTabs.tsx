import { ROWS_LISTED, type ImportPreview } from '@kontor/contracts/exchange';
import { Tabs, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { DataTable } from '#ui/table';
import { useFormat } from '#ui/texts';
import { FindingList } from './FindingList.tsx';
import { useTexts } from './texts.ts';

const COLUMN = { display: 'flex', flexDirection: 'column', minHeight: 0, gap: 8 } as const;

/** The faults come first for as long as there are any. */
export function RowTabs({ preview }: { preview: ImportPreview }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const [chosen, setChosen] = useState<string | null>(null);
  const { faults, sample, importedCount } = preview;
  const warnings = preview.warnings.filter(({ row }) => row !== null);
  const counts = { faults: preview.faultyCount, sample: importedCount, warnings: warnings.length };
  const tabs = (['faults', 'sample', 'warnings'] as const).filter(
    (tab) => tab === 'sample' || counts[tab] > 0,
  );
  const shown = tabs.find((tab) => tab === chosen) ?? tabs[0] ?? 'sample';

  return (
    <Tabs value={shown} onChange={setChosen} style={COLUMN}>
      <Tabs.List>
        {tabs.map((tab) => (
          <Tabs.Tab key={tab} value={tab}>
            {`${t(tab)} (${format.number(counts[tab])})`}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel value={shown} style={COLUMN}>
        {shown === 'faults' && <FindingList label={t('faults')} findings={faults} />}
        {shown === 'warnings' && <FindingList label={t('warnings')} findings={warnings} />}
        {shown === 'sample' && (
          <DataTable
            label={t('sample')}
            columns={sample.columns.map((column, index) => ({
              ...column,
              value: (row: (typeof sample.rows)[number]) => row[index],
            }))}
            rows={sample.rows}
            empty={t('noSample')}
          />
        )}
        {shown === 'sample' && importedCount > ROWS_LISTED && (
          <Text c="dimmed">{t('firstOnly', { rows: format.number(ROWS_LISTED) })}</Text>
        )}
      </Tabs.Panel>
    </Tabs>
  );
}
