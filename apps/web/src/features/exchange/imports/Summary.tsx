import type { ImportPreview } from '@kontor/contracts/exchange';
import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { Facts } from '#ui/page';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

/** The counts, and what concerns the file as a whole. */
export function Summary({
  preview,
  counted,
}: {
  preview: ImportPreview;
  counted: boolean;
}): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const unlessZero = (count: number): string => (count === 0 ? '' : format.number(count));
  const ofFile = preview.warnings.filter(({ row }) => row === null);
  const facts = preview.facts.map(({ label, value }): [string, string] => [label, value]);
  const counts: [string, string][] = [
    [t('rows'), format.number(preview.rowCount)],
    [t('ready'), format.number(preview.importedCount)],
    [t('faulty'), unlessZero(preview.faultyCount)],
    [t('unchanged'), unlessZero(preview.unchangedCount)],
    [t('leftOut'), unlessZero(preview.skippedCount)],
  ];
  return (
    <>
      <Facts facts={counted ? [...facts, ...counts] : facts} />
      <Notices color="red" findings={preview.obstacles} />
      {preview.obstacles.length === 0 && <Notices color="yellow" findings={ofFile} />}
    </>
  );
}

function Notices(props: { color: string; findings: ImportPreview['warnings'] }): ReactNode {
  if (props.findings.length === 0) return null;
  return (
    <Alert color={props.color} flex="none" mah={120} style={{ overflowY: 'auto' }} tabIndex={0}>
      {props.findings.map(({ detail }, index) => (
        <div key={index}>{detail}</div>
      ))}
    </Alert>
  );
}
