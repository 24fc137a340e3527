import { testTypesOf } from '../persist/type-fixture.js';

testTypesOf(new URL('fixtures/builder.ts', import.meta.url));
