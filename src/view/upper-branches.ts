import type { PublishedUnit } from './view.ts';

/** The units beneath `tops` that have children, in as many whole levels as `room` allows. */
export function upperBranches(tops: readonly PublishedUnit[], room: number): PublishedUnit[] {
  const level = tops.flatMap(({ children }) => children.filter((child) => child.children.length > 0));
  return level.length === 0 || level.length > room ? [] : level.concat(upperBranches(level, room - level.length));
}
