import { FileButton, Text, UnstyledButton } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useState, type DragEvent, type ReactNode } from 'react';
import { showRefusal } from '#ui/api';
import classes from './DropZone.module.css';
import { useTexts } from './texts.ts';

interface Props {
  hint: string;
  onFile: (file: File) => void;
}

/** A button, so that Enter and the space bar open the browser's file dialogue. */
export function DropZone({ hint, onFile }: Props): ReactNode {
  const t = useTexts();
  const [dragging, setDragging] = useState(false);

  function onDragOver(event: DragEvent): void {
    event.preventDefault();
    setDragging(true);
  }

  function onDrop(event: DragEvent): void {
    event.preventDefault();
    setDragging(false);
    const [file, another] = event.dataTransfer.files;
    if (another) showRefusal(new Error(t('oneFile')));
    else if (file) onFile(file);
  }

  return (
    <FileButton onChange={(file) => file && onFile(file)} inputProps={{ 'aria-label': t('file') }}>
      {({ onClick }) => (
        <UnstyledButton
          autoFocus
          className={classes.zone}
          data-dragging={dragging || undefined}
          onClick={onClick}
          onDragOver={onDragOver}
          onDragLeave={() => setDragging(false)}
          onDrop={onDrop}
        >
          <IconUpload size={24} aria-hidden />
          <Text span fw={600}>
            {t('drop')}
          </Text>
          <Text span c="dimmed">
            {hint}
          </Text>
        </UnstyledButton>
      )}
    </FileButton>
  );
}
