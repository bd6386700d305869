import { Component, type ReactNode } from 'react';
import { notice } from '../../engine/notice';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Notices';
import { currentWords } from '../state/language';

/** Keeps a defect in one screen from taking the frame, and so undo and saving, with it. */
export class Guard extends Component<{ children: ReactNode }, { detail: string | null }> {
  override state: { detail: string | null } = { detail: null };

  static getDerivedStateFromError(error: unknown) {
    return { detail: String(error) };
  }

  override render() {
    const { detail } = this.state;
    if (detail === null) return this.props.children;
    const words = currentWords();
    return (
      <main className="centre">
        <Callout tone="failure">
          {words.notice(notice('defect', { detail }))}{' '}
          <Button look="link" onClick={() => this.setState({ detail: null })}>
            {words.t('common.retry')}
          </Button>
        </Callout>
      </main>
    );
  }
}
