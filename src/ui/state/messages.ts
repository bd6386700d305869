import { create } from 'zustand';
import type { Notice } from '../../engine/notice';

export interface Message {
  notice: Notice;
  tone: 'note' | 'failure';
}

const noteMilliseconds = 5000;

export const useMessage = create<{ message: Message | null }>(() => ({ message: null }));

export const dismissMessage = () => useMessage.setState({ message: null });

/** Says something about an action just taken. A failure stays until it is dismissed. */
export function tell(notice: Notice, tone: Message['tone'] = 'note'): void {
  const message = { notice, tone };
  useMessage.setState({ message });
  if (tone === 'note')
    setTimeout(() => useMessage.getState().message === message && dismissMessage(), noteMilliseconds);
}
