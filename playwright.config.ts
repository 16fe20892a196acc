import { defineConfig } from '@playwright/test';
import { RUN } from './tests/e2e/support/run';
import { launchOptions } from './tools/setup/browser';

export default defineConfig( {
	testDir: 'tests/e2e',
	testMatch: '**/*.spec.ts',
	forbidOnly: !! process.env.CI,
	// Each worker has a site, which is put back before each test.
	workers: RUN.ports.length,
	fullyParallel: true,
	timeout: 120_000,
	expect: { timeout: 15_000 },
	use: {
		baseURL: process.env.WP_BASE_URL,
		storageState: process.env.STORAGE_STATE_PATH,
		viewport: { width: 1280, height: 800 },
		locale: 'en-US',
		contextOptions: { reducedMotion: 'reduce' },
		actionTimeout: 30_000,
		screenshot: 'only-on-failure',
		// Tracing doubles the time that a test of the editor takes.
		trace: process.env.TRACE ? 'retain-on-failure' : 'off',
		launchOptions: launchOptions(),
	},
} );
