import { serve } from './serve.mjs';

const port = Number(process.env.PORT || 8000);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  throw new RangeError(`PORT is "${process.env.PORT}", but must be a number from 0 to 65535.`);
}

const { url } = await serve('site', { port });
console.log(`The demo is at ${url}`);
