// Reads the spelling of a Loopi type, such as `Map<string, [_]i32>`, as the TypeScript type of its values.

/** The Loopi type of each field of each struct that a host declares. */
export type StructTypes = Readonly<Record<string, Readonly<Record<string, string>>>>;

export type NoStructs = Record<never, never>;

/** What the host receives for a Loopi type: a fresh copy, with every `i64` a `bigint`. */
export type FromLoopi<Spelling extends string, Types = NoStructs> = Read<Spelling, 'from', Types>;

/** What the host may give for a Loopi type. An `i64` may also be a safe integer, and `undefined` counts as `null`. */
export type ToLoopi<Spelling extends string, Types = NoStructs> = Read<Spelling, 'to', Types>;

type Direction = 'from' | 'to';

type Read<Spelling, Way extends Direction, Types> = string extends Spelling
  ? unknown
  : Spelling extends ` ${infer Trimmed}` | `${infer Trimmed} `
    ? Read<Trimmed, Way, Types>
    : Spelling extends `[${infer _Length}]${infer Element}`
      ? ArrayOf<Read<Element, Way, Types>, Way>
      : Spelling extends `${infer Inner}?`
        ? Read<Inner, Way, Types> | { from: null; to: null | undefined }[Way]
        : Spelling extends `${infer Element}[]` | `${'Array' | 'List' | 'array'}<${infer Element}>`
          ? ArrayOf<Read<Element, Way, Types>, Way>
          : Spelling extends `Set<${infer Element}>`
            ? SetOf<Read<Element, Way, Types>, Way>
            : Spelling extends `Map<${infer List}>`
              ? MapOf<ReadList<List, Way, Types>, Way>
              : Spelling extends `Tuple<${infer List}>`
                ? { from: ReadList<List, Way, Types>; to: Readonly<ReadList<List, Way, Types>> }[Way]
                : Named<Spelling, Way, Types>;

type ArrayOf<Element, Way extends Direction> = Way extends 'from' ? Element[] : readonly Element[];
type SetOf<Element, Way extends Direction> = Way extends 'from' ? Set<Element> : ReadonlySet<Element>;
type MapOf<Pair, Way extends Direction> = Pair extends [infer Key, infer Value]
  ? { from: Map<Key, Value>; to: ReadonlyMap<Key, Value> }[Way]
  : never;

type Named<Name, Way extends Direction, Types> = Name extends 'i32' | 'int' | 'f32' | 'float' | 'f64' | 'double'
  ? number
  : Name extends 'i64' | 'Int' | 'int64'
    ? { from: bigint; to: bigint | number }[Way]
    : Name extends 'string' | 'String' | 'str' | 'StringBuffer'
      ? string
      : Name extends 'bool' | 'Boolean'
        ? boolean
        : Name extends 'void'
          ? unknown
          : Declared<Name, Way, Types>;

/** `Types` is `never` for a host function that is written apart from them. Then it can annotate any type. */
type Declared<Name, Way extends Direction, Types> = [Types] extends [never]
  ? { from: never; to: unknown }[Way]
  : string extends keyof Types
    ? unknown
    : Name extends keyof Types
      ? Struct<Types[Name], Way, Types>
      : never;

type Struct<Fields, Way extends Direction, Types> = Way extends 'from'
  ? { -readonly [Name in keyof Fields]: Read<Fields[Name], 'from', Types> }
  : { readonly [Name in Exclude<keyof Fields, Optional<Fields>>]: Read<Fields[Name], 'to', Types> } & {
      readonly [Name in Optional<Fields>]?: Read<Fields[Name], 'to', Types>;
    };

/** `[_]T?` is an array of optionals. */
type Optional<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends `[${string}` ? never : Fields[Name] extends `${string}?` ? Name : never;
}[keyof Fields];

/** A comma ends an item only where as many `>` as `<` have been seen. */
type ReadList<
  List extends string,
  Way extends Direction,
  Types,
  Seen extends string = '',
> = List extends `${infer Head},${infer Rest}`
  ? Count<`${Seen}${Head}`, '<'> extends Count<`${Seen}${Head}`, '>'>
    ? [Read<`${Seen}${Head}`, Way, Types>, ...ReadList<Rest, Way, Types>]
    : ReadList<Rest, Way, Types, `${Seen}${Head},`>
  : [Read<`${Seen}${List}`, Way, Types>];

type Count<Text, Sign extends string> = Text extends `${string}${Sign}${infer Rest}` ? [1, ...Count<Rest, Sign>] : [];
