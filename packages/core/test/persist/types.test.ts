import { testTypesOf } from './type-fixture.js';

testTypesOf(new URL('fixtures/persist.ts', import.meta.url));
