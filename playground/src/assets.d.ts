// What the build puts into the bundles.

declare const EXAMPLES: readonly import('./protocol.ts').Example[];

declare module '*.scm' {
  const text: string;
  export default text;
}
