/**
 * Rules that the client and the server share. class-import-rules-test.php reads the same fixture.
 */
import { describe, expect, it } from '@jest/globals';

import { isAbandonedShelf } from '../../../src/import/read/cells/status';
import { FORMATS, SPREADSHEET } from '../../../src/import/read/formats';
import { MAX_BATCH_ROWS, toSentRows } from '../../../src/import/send/batches';
import { bookKey } from '../../../src/import/send/keys';
import rules from '../../fixtures/import-rules.json';
import { read, toCsv } from './read-files';

describe( 'the import client', () => {
	it.each( rules.bookKeys )(
		'keys %j by %j as %j',
		( title, author, key ) => {
			expect( bookKey( title, author ) ).toBe( key );
		}
	);

	it.each( rules.csvCells )( 'reads %j from the cell %j', ( text, cell ) => {
		const file = toCsv( [
			{ post_title: 'Emma', flyleaf_id: 'r1', post_content: cell },
		] );

		expect( read( file ).rows[ 0 ].content ).toBe( text );
	} );

	it( 'knows the shelves for abandoned books', () => {
		expect(
			[ ...rules.abandonedShelves, ...rules.otherShelves ].filter(
				isAbandonedShelf
			)
		).toEqual( rules.abandonedShelves );
	} );

	it( 'names its formats as the server does', () => {
		expect(
			[ ...FORMATS, SPREADSHEET ].map( ( { source } ) => source )
		).toEqual( rules.sources );
	} );

	it( 'fills a batch to the server’s limit', () => {
		expect( MAX_BATCH_ROWS ).toBe( rules.maxBatchRows );
	} );

	it( 'sends a row in the shape of the server’s schema', () => {
		const cells = {
			post_title: 'Emma',
			flyleaf_id: 'r1',
			post_name: 'emma',
			post_status: 'draft',
			post_date: '2020-01-02 03:04:05',
			genres: 'Fiction > Comedy',
			shelves: 'Classics',
			post_content: 'Good.',
		};
		const { rows } = read(
			toCsv( [
				cells,
				{ ...cells, flyleaf_id: 'r2', post_content: 'Better.' },
			] )
		);
		// Only another app's row has these two.
		const { formerName } = rules.fullRow;
		Object.assign( rows[ 0 ], { formerName, isPrivate: true } );
		const [ sent ] = toSentRows( rows.slice( 0, 1 ), rows );

		// `exclude` is added only when a row is sent again.
		expect( { ...sent, exclude: [ 1 ] } ).toEqual( rules.fullRow );
	} );
} );
