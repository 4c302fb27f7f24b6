import { readFileSync } from 'node:fs';
import fengari from 'fengari';

const { lua, lauxlib, lualib } = fengari;
const state = lauxlib.luaL_newstate();
lualib.luaL_openlibs(state);
if (lauxlib.luaL_dostring(state, readFileSync(process.argv[2]))) throw new Error(lua.lua_tojsstring(state, -1));
