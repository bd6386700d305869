import { Button } from '../controls/Button';
import { Callout } from '../controls/Notices';
import { Progress } from '../controls/Progress';
import { useActivity } from '../state/activity';
import { useWords } from '../state/language';
import { dismissMessage, useMessage } from '../state/messages';

/** The action under way, and what became of the last one. */
export function Messages() {
  const words = useWords();
  const { activity } = useActivity();
  const { message } = useMessage();
  return (
    <div className="messages" aria-live="polite" data-react-aria-top-layer>
      {activity && (
        <Progress label={activity.label} progress={activity.progress} onCancel={activity.cancel} />
      )}
      {message && (
        <Callout tone={message.tone}>
          <span>{words.notice(message.notice)}</span>
          <Button icon="close" aria-label={words.t('common.close')} onClick={dismissMessage} />
        </Callout>
      )}
    </div>
  );
}
