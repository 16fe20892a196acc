import { expect, it } from '@jest/globals';

import { BATCH_SIZE, RUN_BATCH_SIZE } from '../../../src/lookup/api';
import rules from '../../fixtures/lookup-rules.json';

// The PHP tests check the server against the same fixture.
it( 'fills a batch to the server’s limit', () => {
	expect( BATCH_SIZE ).toBe( rules.maxPosts );
	expect( RUN_BATCH_SIZE ).toBe( rules.maxRunBatch );
} );
