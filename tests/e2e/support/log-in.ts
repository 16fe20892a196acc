import { RequestUtils } from '@wordpress/e2e-test-utils-playwright';

/** Logs in once, and saves the cookies that every test's `page` starts with. */
export default async function logIn() {
	if ( ! process.env.FLYLEAF_SITE ) {
		throw new Error(
			'These tests need a site. Run: npm test -- --only e2e'
		);
	}
	const requestUtils = await RequestUtils.setup( {
		storageStatePath: process.env.STORAGE_STATE_PATH,
	} );
	await requestUtils.setupRest();
	await requestUtils.request.dispose();
}
