import { getQuickJS } from 'quickjs-emscripten';

const quickjs = await getQuickJS();

export const INSTANCES = 1000;

export function start() {
  const context = quickjs.newContext();
  const source = 'let seen = 0; (order) => { seen += order.count; return order.total > 100 }';
  const isLarge = context.unwrapResult(context.evalCode(source));
  return (order) =>
    context.newObject().consume((object) => {
      for (const [key, value] of Object.entries(order)) {
        const field = typeof value === 'string' ? context.newString(value) : context.newNumber(value);
        field.consume((handle) => context.setProp(object, key, handle));
      }
      return context.unwrapResult(context.callFunction(isLarge, context.undefined, object)).consume(context.dump);
    });
}
