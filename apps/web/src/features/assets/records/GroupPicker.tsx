import {
  ASSET_FIELD_LABELS,
  assetGroup,
  assetGroupApi,
  type AssetGroup,
} from '@kontor/contracts/assets';
import { Anchor } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { Picker } from '#ui/inputs';
import { RecordDrawer } from '#ui/master-data';
import { useFormat } from '#ui/texts';
import { useGroupForm } from '../settings/group-form.tsx';
import { useTexts } from './texts.ts';
import { withGroup, type AssetForm } from './values.ts';

/** Gives a new asset the group's defaults, and offers to create a group that is unknown. */
export function GroupPicker({ form, isNew }: { form: AssetForm; isNew: boolean }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { groupCode } = form.values;
  const { data: groups } = useList(assetGroupApi.list);
  const [creating, drawer] = useDisclosure();
  const record = useGroupForm(groupCode.toUpperCase());
  const offered = groups?.filter(({ active, code }) => active || code === groupCode) ?? [];
  const isUnknown = groups && groupCode && !offered.some(({ code }) => code === groupCode);

  function choose(code: string, group: AssetGroup | undefined): void {
    form.setValues({ groupCode: code, ...(isNew && group && withGroup(form.getValues(), group)) });
  }

  const offer = (
    <Anchor component="button" type="button" inherit onClick={drawer.open}>
      {t('createGroup', { code: groupCode.toUpperCase() })}
    </Anchor>
  );
  return (
    <>
      <Picker
        label={format.word(ASSET_FIELD_LABELS.groupCode)}
        options={offered.map(({ code, name }) => ({ value: code, label: name }))}
        data-skip={offered.length === 0 || undefined}
        description={isUnknown && offer}
        {...form.getInputProps('groupCode')}
        onChange={(code) =>
          choose(
            code,
            offered.find((group) => group.code === code),
          )
        }
      />
      {creating && (
        <RecordDrawer
          record={record}
          guarded={false}
          onClose={drawer.close}
          onSaved={(answer) => {
            const group = assetGroup.parse(answer);
            choose(group.code, group);
            drawer.close();
          }}
        />
      )}
    </>
  );
}
