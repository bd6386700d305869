import { create } from 'zustand';

/** Counts the studies opened in this tab: 0 until there is one. Apart from the study, so that the first screen stays light. */
export const useOpened = create<number>(() => 0);
