import { useRef, type ReactNode } from 'react';
import { Button, type ButtonLook } from './Button';

interface FileButtonProps {
  children: ReactNode;
  onFiles(files: File[]): void;
  multiple?: boolean;
  look?: ButtonLook;
}

export function FileButton({ children, onFiles, multiple, look }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button look={look} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          // Lets the same file be chosen again once it is corrected.
          currentTarget.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}
