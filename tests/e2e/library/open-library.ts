import { startOpenLibrary } from '../../fixtures/open-library';
import { test as base, expect } from '../book/fixtures';

interface Fixtures {
	/** A mock that the site uses instead of the service. */
	openLibrary: Awaited< ReturnType< typeof startOpenLibrary > >;
}

export const test = base.extend< Fixtures >( {
	openLibrary: [
		async ( { addPlugin, runPhp }, provide ) => {
			const mock = await startOpenLibrary();
			await addPlugin( `
				add_filter( 'flyleaf_open_library_url', fn( $url, $service ) => '${ mock.url }' . ( 'covers' === $service ? '/covers' : '' ), 10, 2 );
				add_filter( 'http_allowed_safe_ports', fn() => array( ${ mock.port } ) );
			` );
			await provide( mock );
			await runPhp( `
				global $wpdb;
				$wpdb->query( "DELETE FROM $wpdb->options WHERE option_name LIKE '%flyleaf_lookup_%'" );
				foreach ( $wpdb->get_col( "SELECT post_id FROM $wpdb->postmeta WHERE meta_key = '_source_url' AND meta_value LIKE '${ mock.url }/%'" ) as $id ) {
					wp_delete_attachment( (int) $id, true );
				}
			` );
			mock.stop();
		},
		{ auto: true },
	],
} );

export { expect };
