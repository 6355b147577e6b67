import type { ClassValue } from './cx.js';

export type Variants = Record<string, Record<string, ClassValue>>;
export type NoVariants = Record<never, never>;

/** Options named `true` and `false` are chosen with a boolean. */
type Choice<Name> = Name extends 'true' | 'false' ? boolean : Name;

/** Leaving a variant out takes its default; `null` turns it off. */
type Choices<V> = { [Name in keyof V]?: Choice<keyof V[Name]> | null };

type Condition<V> = { [Name in keyof V]?: Choice<keyof V[Name]> | readonly Choice<keyof V[Name]>[] };

export interface ExtraClasses {
  class?: ClassValue;
  className?: ClassValue;
}

export interface VariantConfig<Own, Inherited = NoVariants> {
  variants?: Own;
  defaultVariants?: NoInfer<Choices<Own & Inherited>>;
  /** Classes added when every listed variant has the given value, or one of the given values. */
  compoundVariants?: readonly NoInfer<Condition<Own & Inherited> & ExtraClasses>[];
}

declare const schema: unique symbol;

export interface VariantFunction<V> {
  (props?: Choices<V> & ExtraClasses): string;
  /** Exists only in types, so that composing can infer the variants. */
  readonly [schema]?: V;
}

/** The variant props of a `cva` function, without `class` and `className`. */
export type VariantProps<F> = F extends VariantFunction<infer V> ? Choices<V> : never;
