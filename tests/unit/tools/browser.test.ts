import { afterEach, expect, it, jest } from '@jest/globals';
import { launchOptions } from '../../../tools/setup/browser';

afterEach( () => {
	jest.restoreAllMocks();
} );

it( 'uses a browser that was installed after the command started', () => {
	launchOptions();
	jest.replaceProperty( process, 'env', {
		...process.env,
		CHROME_PATH: '/opt/chromium',
	} );

	expect( launchOptions().executablePath ).toBe( '/opt/chromium' );
} );
