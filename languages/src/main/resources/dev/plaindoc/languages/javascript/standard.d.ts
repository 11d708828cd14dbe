// What Plaindoc needs to know of TypeScript's standard types to work out members and results.
// Each declaration starts a line.

type Partial<Source> = { [Key in keyof Source]?: Source[Key] };
type Required<Source> = { [Key in keyof Source]-?: Source[Key] };
type Readonly<Source> = { readonly [Key in keyof Source]: Source[Key] };
type Pick<Source, Kept> = { [Key in Kept]: Source[Key] };
type Omit<Source, Dropped> = { [Key in Exclude<keyof Source, Dropped>]: Source[Key] };
type Record<Keys, Value> = { [Key in Keys]: Value };
type Exclude<Choices, Dropped> = Choices extends Dropped ? never : Choices;
type Extract<Choices, Kept> = Choices extends Kept ? Choices : never;
type NonNullable<Source> = Source & {};
type NoInfer<Source> = Source;
type ReturnType<Callable> = Callable extends (...all: never[]) => infer Result ? Result : never;

declare class Error {
  name: string;
  message: string;
  stack?: string;
  cause?: unknown;
}
declare class RangeError extends Error {}
declare class SyntaxError extends Error {}
declare class TypeError extends Error {}
declare class Date {
  static now(): number;
}
declare class RegExp {
  test(text: string): boolean;
}
declare class URL {}
declare class Object {
  static assign<Target, Source>(target: Target, source: Source): Target & Source;
  static freeze<Source>(source: Source): Readonly<Source>;
}
declare const JSON: { stringify(value: unknown): string };
