/** Replaces what some system does not allow in a file name. */
export const safeFileName = (name: string): string => name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, '-');
