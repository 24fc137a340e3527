export * from '../../../react/test/shared/trees.js';
