import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { useWords } from '../state/language';
import { Button } from './Button';

interface DialogProps {
  title: string;
  onClose(): void;
  children: ReactNode;
  /** Buttons at the foot. */
  actions?: ReactNode;
  wide?: boolean;
}

/** Modal while it is mounted. */
export function Dialog({ title, onClose, children, actions, wide }: DialogProps) {
  const { t } = useWords();
  return (
    <ModalOverlay className="backdrop" isOpen isDismissable onOpenChange={onClose}>
      <Modal className={wide ? 'dialog wide' : 'dialog'}>
        <AriaDialog>
          <div className="dialog-title">
            <Heading slot="title">{title}</Heading>
            <Button icon="close" aria-label={t('common.close')} onClick={onClose} />
          </div>
          <div className="stack">{children}</div>
          {actions && <div className="dialog-actions row">{actions}</div>}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
