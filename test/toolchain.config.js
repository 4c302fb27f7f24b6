// The checks that need more than Node. They build and start other programs, so they run one file at a time.
import config from '../ava.config.js';

export default { ...config, files: ['test/toolchain/**/*.check.ts'], concurrency: 1, timeout: '30m' };
