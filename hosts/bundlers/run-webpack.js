// The dependencies of webpack-cli need Node 22.
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';

const stats = await promisify(webpack)({
  mode: 'development',
  entry: './main.js',
  output: { path: resolve('out/webpack') },
});
if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
