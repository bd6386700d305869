/** Long work calls this every few tens of milliseconds: it reports progress, and throws once cancelled. */
export type Checkpoint = (fractionDone: number) => Promise<void>;

export const uninterrupted: Checkpoint = () => Promise.resolve();
