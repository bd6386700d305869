import type { ReactNode } from 'react';
import type { Notice } from '../../engine/notice';
import { useWords } from '../state/language';

type Tone = 'note' | 'warning' | 'failure';

export function Callout({ tone = 'warning', children }: { tone?: Tone; children: ReactNode }) {
  return (
    <div className={`callout ${tone}`} role={tone === 'failure' ? 'alert' : undefined}>
      {children}
    </div>
  );
}

export function Notices({ notices = [], tone }: { notices?: readonly Notice[]; tone?: Tone }) {
  const words = useWords();
  return [...new Set(notices.map(words.notice))].map((sentence) => (
    <Callout key={sentence} tone={tone}>
      {sentence}
    </Callout>
  ));
}
