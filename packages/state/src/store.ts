import { atom, type Atom } from './atom.js';

export interface Store<T extends object> extends Atom<T> {
  getState(): T;
  /** Merges one level deep. A patch that changes no field tells nobody. */
  setState(patch: Partial<T> | ((state: T) => Partial<T>)): void;
}

export function createStore<T extends object>(initial: T): Store<T> {
  const { get, set, update, subscribe } = atom(initial);
  const setState: Store<T>['setState'] = (patch) =>
    update((state) => {
      const fields = typeof patch === 'function' ? patch(state) : patch;
      const keys = Reflect.ownKeys(fields) as (keyof T)[];
      return keys.every((key) => Object.is(fields[key], state[key])) ? state : { ...state, ...fields };
    });
  return { get, set, update, subscribe, getState: get, setState };
}
