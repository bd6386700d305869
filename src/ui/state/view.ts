import { create } from 'zustand';

/** What the user is looking at. Nothing here changes a stored result, so it is neither saved nor undone. */
interface View {
  /** From the address, `#/step/tab`; blank on the first screen. */
  step: string;
  tab: string;
  segment: string | null;
  /** The candidate whose settings show; null for the chosen one. */
  candidate: string | null;
  /** The age or duration under the pointer, marked in every chart and table. */
  hovered: number | null;
}

function placeInAddress(): Pick<View, 'step' | 'tab'> {
  const [, step = '', tab = ''] = location.hash.split('/');
  return { step, tab };
}

export const useView = create<View>(() => ({
  ...placeInAddress(),
  segment: null,
  candidate: null,
  hovered: null,
}));

addEventListener('hashchange', () => useView.setState(placeInAddress()));

export const addressOf = (step: string, tab = ''): string => `#/${step}${tab && `/${tab}`}`;

export function goTo(step: string, tab = ''): void {
  location.hash = addressOf(step, tab);
  useView.setState({ step, tab });
}
