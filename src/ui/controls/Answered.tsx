import type { ReactNode } from 'react';
import { MissingFile } from '../saved/MissingFile';
import { useWords } from '../state/language';
import type { Query } from '../state/query';
import { Busy } from './Busy';
import { Button } from './Button';
import { Callout } from './Notices';
import { Progress } from './Progress';

interface AnsweredProps<Value> {
  query: Query<Value>;
  children(value: Value): ReactNode;
  /** What the user can do about a failure, such as a link to another step. */
  remedy?: ReactNode;
}

const passing = ['cancelled', 'worker-stopped'];

/** Shows a query's value, or its progress or failure. A value that is being replaced fades. */
export function Answered<Value>({ query, children, remedy }: AnsweredProps<Value>) {
  const words = useWords();
  const { value, failure, pending, progress } = query;
  const long = pending && (progress !== undefined || value === undefined);
  return (
    <Busy pending={pending}>
      {long && <Progress progress={progress} onCancel={query.cancel} />}
      {failure?.code === 'source-missing' && <MissingFile notice={failure} />}
      {failure && failure.code !== 'source-missing' && (
        <Callout tone={failure.code === 'cancelled' ? 'note' : 'failure'}>
          {words.notice(failure)}{' '}
          {passing.includes(failure.code) ? (
            <Button look="link" onClick={query.retry}>
              {words.t('common.retry')}
            </Button>
          ) : (
            remedy
          )}
        </Callout>
      )}
      {value !== undefined && <div className="answer">{children(value)}</div>}
    </Busy>
  );
}
