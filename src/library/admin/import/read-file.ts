import { __ } from '@wordpress/i18n';

import { bookFields } from '../../../book/editor/fields';
import { ImportError, MAX_BYTES, readExport } from '../../import/read';
import type { DateOrder, ImportFile } from '../../import/types';

export async function readFile(
	file: File,
	dateOrder?: DateOrder
): Promise< ImportFile > {
	// One byte over the limit is enough to refuse a huge file, without loading it all.
	const start = file.slice( 0, MAX_BYTES + 1 );
	const buffer = await start.arrayBuffer().catch( () => {
		throw new ImportError(
			__( 'This file could not be opened. Choose it again.', 'flyleaf' )
		);
	} );
	// Reading blocks the page, so let it first show that it is busy.
	await new Promise( ( resolve ) => setTimeout( resolve, 50 ) );
	return readExport( new Uint8Array( buffer ), {
		fields: bookFields,
		dateOrder,
	} );
}
