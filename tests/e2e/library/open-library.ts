import { startOpenLibrary } from '../../fixtures/open-library';
import { test as base, expect } from '../book/fixtures';

interface Fixtures {
	/** A mock that the site uses instead of the service. */
	openLibrary: Awaited< ReturnType< typeof startOpenLibrary > >;
}

export const test = base.extend< Fixtures >( {
	openLibrary: [
		async ( { addPlugin }, provide ) => {
			const mock = await startOpenLibrary();
			await addPlugin( `
				add_filter( 'flyleaf_open_library_url', fn( $url, $service ) => '${ mock.url }' . ( 'covers' === $service ? '/covers' : '' ), 10, 2 );
				add_filter( 'http_allowed_safe_ports', fn() => array( ${ mock.port } ) );
			` );
			await provide( mock );
			mock.stop();
		},
		{ auto: true },
	],
} );

export { expect };
