import type { Message } from '../../i18n/message.ts';

/** Told how far a long stage has come. */
export type Progress = (stage: Message, done: number, total: number) => void;

export const noProgress: Progress = () => {};
