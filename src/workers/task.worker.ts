import { expose } from 'comlink';
import { attempt } from '../engine/notice';
import { tasks } from '../study/tasks';
import { holdLifeline } from './lifeline';

const endpoint = {
  lifeline: holdLifeline,
  run(name: string, input: unknown) {
    const task = tasks.find((listed) => listed.name === name);
    if (!task) throw new Error(`The task ${name} is not listed in study/tasks.ts`);
    return attempt(() => task.run(input as never));
  },
};

export type TaskEndpoint = typeof endpoint;

expose(endpoint);
