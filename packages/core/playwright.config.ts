export { base as default } from '../../scripts/playwright.js';
