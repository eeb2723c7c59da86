import { fileApi } from '@kontor/contracts/platform';
import { Button, type ButtonProps } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useDownload } from '#ui/api';
import { useWords } from '#ui/texts';

/** Downloads a generated file. */
export function FileButton({
  fileId,
  children,
  ...button
}: ButtonProps & { fileId: string }): ReactNode {
  const w = useWords();
  const download = useDownload(fileApi.content);
  return (
    <Button
      variant="default"
      leftSection={<IconDownload size={14} />}
      {...button}
      loading={download.isPending}
      onClick={() => download.mutate({ params: { fileId } })}
    >
      {children ?? w('download')}
    </Button>
  );
}
