import { LuaFactory } from 'wasmoon';

const factory = new LuaFactory();

export const INSTANCES = 1000;

export async function start() {
  const lua = await factory.createEngine();
  lua.doStringSync('seen = 0\nfunction is_large(order) seen = seen + order.count; return order.total > 100 end');
  return lua.global.get('is_large');
}
