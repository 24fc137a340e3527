export * from '../../../react/test/common/trees.js';
