import type { Endpoint } from '@kontor/contracts/endpoint';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { useList, type ItemOf } from '#ui/api';
import { useCompany } from '#ui/company';
import type { FormValues } from '#ui/form';
import { ExportMenu, Loaded, Page } from '#ui/page';
import type { Column } from '#ui/table';
import { useWords } from '#ui/texts';
import type { RecordForm } from './definition.ts';
import { RecordDrawer } from './RecordDrawer.tsx';
import { RecordList } from './RecordList.tsx';

type Listed<List extends Endpoint> = ItemOf<List> & { version: number };

interface Props<List extends Endpoint, Values extends FormValues> {
  title: string;
  hint?: string;
  /** Says what to do first. */
  empty?: string;
  list: List;
  columns: readonly Column<Listed<List>>[];
  record: RecordForm<Listed<List>, Values>;
  /** The key of the report that exports the list. */
  report?: string;
  /** The format under which the import screen takes such records. */
  importFormat?: string;
  actions?: ReactNode;
}

/** A list with its form. The open record is in the address: `?open=<key>`, or `?new`. */
export function MasterDataScreen<List extends Endpoint, Values extends FormValues>(
  props: Props<List, Values>,
): ReactNode {
  const { title, record, report, importFormat } = props;
  const w = useWords();
  const { company, user, pathTo } = useCompany();
  const [search, setSearch] = useSearchParams();
  const list = useList(props.list);
  const { access } = record.api.update;
  const mayWrite = user.isAdministrator || company.rights.some((right) => right === access);
  const close = (): void => setSearch({}, { replace: true });

  const actions = (
    <>
      {props.actions}
      {importFormat && mayWrite && (
        <Button variant="default" component={Link} to={pathTo(`imports?format=${importFormat}`)}>
          {w('import')}
        </Button>
      )}
      {report && <ExportMenu report={report} />}
      {mayWrite && record.api.create && (
        <Button onClick={() => setSearch({ new: '' })}>{record.newTitle}</Button>
      )}
    </>
  );

  return (
    <Page title={title} hint={props.hint} actions={actions}>
      <Loaded query={list}>
        {(loaded) => {
          const items = loaded.filter((item): item is Listed<List> => 'version' in Object(item));
          const open = items.find((item) => record.keyOf(item) === search.get('open'));
          return (
            <>
              <RecordList
                label={title}
                columns={props.columns}
                items={items}
                empty={props.empty}
                onOpen={(item) => setSearch({ open: record.keyOf(item) })}
              />
              {(open ?? search.has('new')) && (
                <RecordDrawer
                  key={search.toString()}
                  record={record}
                  item={open}
                  readOnly={!mayWrite}
                  onClose={close}
                />
              )}
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
