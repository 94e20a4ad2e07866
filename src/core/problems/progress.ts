/** Told how far a long stage has come. */
export type Progress = (stage: string, done: number, total: number) => void;

export const noProgress: Progress = () => {};
