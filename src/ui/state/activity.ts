import { create } from 'zustand';
import { attemptAsync, notice } from '../../engine/notice';
import { dismissMessage, tell } from './messages';

export interface Watch {
  signal: AbortSignal;
  onProgress(fractionDone: number): void;
}

interface Activity {
  label: string;
  progress?: number;
  cancel(): void;
}

export const useActivity = create<{ activity: Activity | null }>(() => ({ activity: null }));

/**
 * Carries out an action such as an import or an export, with its progress and a way to cancel.
 * Pass `watch` on to `ask`. A refusal thrown by `work` is told to the user.
 */
export async function perform(
  label: string,
  work: (watch: Watch) => Promise<void>,
  onCancel = () => {},
): Promise<void> {
  const controller = new AbortController();
  const end = () => {
    controller.abort();
    if (useActivity.getState().activity?.cancel === cancel) useActivity.setState({ activity: null });
  };
  const cancel = () => {
    end();
    onCancel();
  };
  const onProgress = (progress?: number) => {
    if (!controller.signal.aborted) useActivity.setState({ activity: { label, progress, cancel } });
  };
  useActivity.getState().activity?.cancel();
  dismissMessage();
  onProgress();
  try {
    const outcome = await attemptAsync(() => work({ signal: controller.signal, onProgress }));
    if (!outcome.ok && !controller.signal.aborted) tell(outcome.failure, 'failure');
  } catch (error) {
    console.error(error);
    tell(notice('defect', { detail: String(error) }), 'failure');
  } finally {
    end();
  }
}
