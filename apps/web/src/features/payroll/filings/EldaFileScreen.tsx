import { outboxApi } from '@kontor/contracts/payroll';
import { Button, Checkbox, FileButton } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useAction, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { Loaded, Page } from '#ui/page';
import { RecordTable } from './RecordTable.tsx';
import { useTexts } from './texts.ts';

/** One of Kontor's files or, without an id, one that the user chooses. */
export function EldaFileScreen(): ReactNode {
  const t = useTexts();
  const { fileId } = useParams();
  const { can, pathTo } = useCompany();
  const [withEmpty, setWithEmpty] = useState(false);
  const [upload, setUpload] = useState<File | null>(null);
  const stored = useApi(
    outboxApi.records,
    { params: { fileId }, query: { withEmptyFields: String(withEmpty) } },
    { enabled: Boolean(fileId), keepPrevious: true },
  );
  const inspection = useAction(outboxApi.inspect);

  function show(file: File | null, withEmptyFields: boolean): void {
    setUpload(file);
    setWithEmpty(withEmptyFields);
    if (file)
      inspection.mutate({ body: file, query: { withEmptyFields: String(withEmptyFields) } });
  }

  const actions = (
    <>
      <Checkbox
        label={t('withEmptyFields')}
        checked={withEmpty}
        onChange={(event) => show(upload, event.currentTarget.checked)}
      />
      <Button variant="default" component={Link} to={pathTo('outbox?tab=files')}>
        {t('toOutbox')}
      </Button>
      {can('payroll:write') && (
        <FileButton
          onChange={(file) => file && show(file, withEmpty)}
          inputProps={{ 'aria-label': t('chooseFile') }}
        >
          {(props) => (
            <Button {...props} loading={inspection.isPending}>
              {t('chooseFile')}
            </Button>
          )}
        </FileButton>
      )}
    </>
  );
  return (
    <Page title={t('inspect')} hint={upload?.name ?? t('inspectHint')} actions={actions}>
      {upload
        ? inspection.data && <RecordTable records={inspection.data.records} withRemarks />
        : fileId && (
            <Loaded query={stored}>
              {({ records }) => <RecordTable records={records} withRemarks />}
            </Loaded>
          )}
    </Page>
  );
}
