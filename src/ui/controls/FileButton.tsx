import { useRef, type ReactNode, type Ref } from 'react';
import { Button, type ButtonLook } from './Button';

interface Picking {
  onFiles(files: File[]): void;
  multiple?: boolean;
}

/** Hidden: click it through `ref`. */
export function FileInput({ ref, onFiles, multiple }: Picking & { ref: Ref<HTMLInputElement> }) {
  return (
    <input
      ref={ref}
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
  );
}

export function FileButton({
  children,
  look,
  ...picking
}: Picking & { children: ReactNode; look?: ButtonLook }) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button look={look} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <FileInput ref={input} {...picking} />
    </>
  );
}
