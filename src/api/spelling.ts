// Reads the spelling of a Loopi type, such as `Map<string, [_]i32>`, as the TypeScript type of its values.

/** What the host receives for a Loopi type: a fresh copy, with every `i64` a `bigint`. */
export type FromLoopi<Spelling extends string> = Read<Spelling, 'from'>;

/** What the host may give for a Loopi type. An `i64` may also be a safe integer, and `undefined` counts as `null`. */
export type ToLoopi<Spelling extends string> = Read<Spelling, 'to'>;

type Direction = 'from' | 'to';

type Read<Spelling extends string, Way extends Direction> = string extends Spelling
  ? unknown
  : Spelling extends ` ${infer Trimmed}` | `${infer Trimmed} `
    ? Read<Trimmed, Way>
    : Spelling extends `[${infer _Length}]${infer Element}`
      ? ArrayOf<Read<Element, Way>, Way>
      : Spelling extends `${infer Inner}?`
        ? Read<Inner, Way> | { from: null; to: null | undefined }[Way]
        : Spelling extends `${infer Element}[]` | `${'Array' | 'List' | 'array'}<${infer Element}>`
          ? ArrayOf<Read<Element, Way>, Way>
          : Spelling extends `Map<${infer Key},${infer Value}>`
            ? MapOf<Read<Key, Way>, Read<Value, Way>, Way>
            : Spelling extends `Tuple<${infer List}>`
              ? { from: ReadList<List, Way>; to: Readonly<ReadList<List, Way>> }[Way]
              : Scalar<Spelling, Way>;

type ArrayOf<Element, Way extends Direction> = Way extends 'from' ? Element[] : readonly Element[];
type MapOf<Key, Value, Way extends Direction> = Way extends 'from' ? Map<Key, Value> : ReadonlyMap<Key, Value>;

type Scalar<Name, Way extends Direction> = Name extends 'i32' | 'int' | 'f32' | 'float' | 'f64' | 'double'
  ? number
  : Name extends 'i64' | 'Int' | 'int64'
    ? { from: bigint; to: bigint | number }[Way]
    : Name extends 'string' | 'String' | 'str' | 'StringBuffer'
      ? string
      : Name extends 'bool' | 'Boolean'
        ? boolean
        : Name extends 'void'
          ? unknown
          : never;

/** A comma ends an item only where as many `>` as `<` have been seen. */
type ReadList<
  List extends string,
  Way extends Direction,
  Seen extends string = '',
> = List extends `${infer Head},${infer Rest}`
  ? Count<`${Seen}${Head}`, '<'> extends Count<`${Seen}${Head}`, '>'>
    ? [Read<`${Seen}${Head}`, Way>, ...ReadList<Rest, Way>]
    : ReadList<Rest, Way, `${Seen}${Head},`>
  : [Read<`${Seen}${List}`, Way>];

type Count<Text, Sign extends string> = Text extends `${string}${Sign}${infer Rest}` ? [1, ...Count<Rest, Sign>] : [];
