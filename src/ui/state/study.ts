import { temporal } from 'zundo';
import { create, useStore } from 'zustand';
import { newStudy, type Study } from '../../study/document';
import { useSubject } from './language';
import { share } from './share';
import { useView } from './view';

const undoLimit = 300;
const gestureMilliseconds = 1000;

export const studyStore = create(
  temporal<{ study: Study }>(() => ({ study: newStudy() }), { limit: undoLimit }),
);

export const currentStudy = (): Study => studyStore.getState().study;

export function useStudy<Part>(pick: (study: Study) => Part): Part {
  return studyStore((state) => pick(state.study));
}

let lastGesture = { name: '', time: 0 };
let pressedAt = Infinity;

// A drag is one gesture, however long it pauses.
addEventListener('pointerdown', () => (pressedAt = performance.now()), true);
for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => (pressedAt = Infinity), true);

/**
 * The one way to change the study: `change` edits a copy.
 * Edits of one `gesture` in quick succession, such as a drag or typing, are undone together.
 */
export function edit(change: (draft: Study) => void, gesture = ''): void {
  const previous = currentStudy();
  const draft = structuredClone(previous);
  change(draft);
  const study = share(previous, draft);
  if (study === previous) return;
  const history = studyStore.temporal.getState();
  const time = performance.now();
  const goesOn = time - lastGesture.time < gestureMilliseconds || lastGesture.time > pressedAt;
  if (gesture && gesture === lastGesture.name && goesOn) history.pause();
  lastGesture = { name: gesture, time };
  studyStore.setState({ study });
  history.resume();
}

export function travel(direction: 'undo' | 'redo'): void {
  lastGesture = { name: '', time: 0 };
  studyStore.temporal.getState()[direction]();
}

export function useCanTravel(direction: 'undo' | 'redo'): boolean {
  return useStore(
    studyStore.temporal,
    (history) => history[direction === 'undo' ? 'pastStates' : 'futureStates'].length > 0,
  );
}

studyStore.subscribe(({ study }, previous) => {
  if (study.experience !== previous.study.experience) useSubject.setState({ subject: study.experience });
  if (study.experience.split !== previous.study.experience.split) useView.setState({ segment: null });
});
