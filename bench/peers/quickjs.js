import { readFileSync } from 'node:fs';
import { getQuickJS } from 'quickjs-emscripten';

const context = (await getQuickJS()).newContext();
const log = context.newFunction('log', (value) => console.log(context.dump(value)));
const scriptConsole = context.newObject();
context.setProp(scriptConsole, 'log', log);
context.setProp(context.global, 'console', scriptConsole);
// In a block the script's variables are locals, as they are in Node and in the Lua twins.
context.unwrapResult(context.evalCode(`{${readFileSync(process.argv[2], 'utf8')}}`));
