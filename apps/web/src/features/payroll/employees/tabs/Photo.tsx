import { employeePhotoApi, nameOf } from '@kontor/contracts/payroll';
import { Avatar, Button, FileButton, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { urlOf, useAction, useInCompany } from '#ui/api';
import { useCompany } from '#ui/company';
import { ConfirmButton } from '#ui/page';
import { useTexts } from '../texts.ts';
import type { StatusProps } from './props.ts';

export function Photo({ employee, status: { photoSha256 } }: StatusProps): ReactNode {
  const t = useTexts();
  const { can } = useCompany();
  const params = { employeeId: employee.id };
  const url = urlOf(employeePhotoApi.get, useInCompany()({ params }));
  const upload = useAction(employeePhotoApi.set);
  const removal = useAction(employeePhotoApi.remove);
  return (
    <Group gap="xs">
      <Avatar
        size={88}
        radius="sm"
        src={photoSha256 && `${url}?${photoSha256}`}
        alt={nameOf(employee)}
      />
      {can('payroll:write') && (
        <FileButton
          key={photoSha256}
          accept="image/jpeg,image/png"
          inputProps={{ 'aria-label': t('choosePhoto') }}
          onChange={(body) => body && upload.mutate({ params, body })}
        >
          {(props) => (
            <Button {...props} variant="default" loading={upload.isPending}>
              {t('choosePhoto')}
            </Button>
          )}
        </FileButton>
      )}
      {can('payroll:write') && photoSha256 && (
        <ConfirmButton
          variant="default"
          question={t('deletePhoto')}
          onConfirm={() => removal.mutate({ params })}
        >
          {t('removePhoto')}
        </ConfirmButton>
      )}
    </Group>
  );
}
