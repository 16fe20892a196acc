import { __ } from '@wordpress/i18n';

import { bookFields } from '../../book/editor/fields';
import type { DateOrder, ImportFile } from '../types';

export async function readFile(
	file: File,
	dateOrder?: DateOrder
): Promise< ImportFile > {
	// The CSV and HTML parsers are large, so they load on demand.
	const { checkFileSize, readExport } = await import( '../read' ).catch(
		() => {
			throw new Error(
				__(
					'The importer could not be loaded. Check your connection, and choose the file again.',
					'flyleaf'
				)
			);
		}
	);
	checkFileSize( file.size );
	const buffer = await file.arrayBuffer().catch( () => {
		throw new Error(
			__( 'This file could not be opened. Choose it again.', 'flyleaf' )
		);
	} );
	// Parsing blocks the main thread, so let the progress bar paint first.
	await new Promise( ( resolve ) => setTimeout( resolve, 50 ) );
	return readExport( new Uint8Array( buffer ), {
		fields: bookFields,
		dateOrder,
	} );
}
