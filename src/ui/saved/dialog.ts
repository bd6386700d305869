import { create } from 'zustand';

type StudyDialog = 'verify' | 'reviewer' | null;

export const useStudyDialog = create<StudyDialog>(() => null);

export const showStudyDialog = (dialog: StudyDialog) => useStudyDialog.setState(dialog, true);
