import type { Strategy, StrategyRegistry } from '../core/strategy.js';

export function createStrategyRegistry(initial: readonly Strategy[] = []): StrategyRegistry {
  const strategies = new Map(initial.map((strategy) => [strategy.id, strategy]));
  return {
    get: (id) => strategies.get(id),
    set: (strategy) => void strategies.set(strategy.id, strategy),
  };
}
