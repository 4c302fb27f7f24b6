import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { LOOPI } from './processes.ts';

export const WORKLOADS = join(import.meta.dirname, 'workloads');

export interface Engine {
  readonly title: string;
  readonly command: readonly string[];
  /** The first of these files that a workload has is its program. */
  readonly extensions: readonly string[];
  /** It takes so long that it runs in the first round only. */
  readonly isSlow?: boolean;
  /** It runs only if it is named. */
  readonly isOptional?: boolean;
  readonly isFromNpm?: boolean;
}

const peer = (name: string): string[] => [process.execPath, join(import.meta.dirname, 'peers', `${name}.js`)];

/** LuaJIT and fengari have no 64-bit integers, so a workload that needs them has a twin in doubles. */
const LUA_IN_DOUBLES = ['.doubles.lua', '.lua'];

export const ENGINES = {
  lua: { title: 'Lua 5.4', command: ['lua5.4'], extensions: ['.lua'] },
  vm: { title: 'Loopi', command: [...LOOPI, 'eval'], extensions: ['.loopi'] },
  off: { title: '`--jit off`', command: [...LOOPI, 'eval', '--jit', 'off'], extensions: ['.loopi'] },
  top: {
    title: '`--jit off --layout top`',
    command: [...LOOPI, 'eval', '--jit', 'off', '--layout', 'top'],
    extensions: ['.loopi'],
    isOptional: true,
  },
  ast: {
    title: '`--engine ast`',
    command: [...LOOPI, 'eval', '--engine', 'ast'],
    extensions: ['.loopi'],
    isSlow: true,
    isOptional: true,
  },
  wasmoon: { title: 'wasmoon', command: peer('wasmoon'), extensions: ['.lua'], isSlow: true, isFromNpm: true },
  quickjs: { title: 'QuickJS', command: peer('quickjs'), extensions: ['.js'], isSlow: true, isFromNpm: true },
  fengari: { title: 'fengari', command: peer('fengari'), extensions: LUA_IN_DOUBLES, isSlow: true, isFromNpm: true },
  luajit: { title: 'LuaJIT', command: ['luajit'], extensions: LUA_IN_DOUBLES },
  node: { title: 'Node', command: [process.execPath], extensions: ['.js'] },
} satisfies Record<string, Engine>;

export type EngineName = keyof typeof ENGINES;

export function commandFor({ command, extensions }: Engine, workload: string): string[] {
  const files = extensions.map((extension) => join(WORKLOADS, workload + extension));
  return [...command, files.find(existsSync) ?? files[0]];
}

export function installPeers(): void {
  if (existsSync(join(import.meta.dirname, 'node_modules'))) return;
  execSync('npm install --no-package-lock --no-audit --no-fund', { cwd: import.meta.dirname, stdio: ['ignore', 2, 2] });
}
