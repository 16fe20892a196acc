import { describe, expect, it, jest } from '@jest/globals';

import { MAX_BATCH_ROWS, type SentRow } from '../../../src/import/send/batches';
import { sendRows } from '../../../src/import/send';
import type { SendOptions, Transport } from '../../../src/import/send';
import type { ImportRow } from '../../../src/import/types';

const row = ( line: number, content: string, author = 'Jane Austen' ) =>
	( {
		line,
		content,
		selected: true,
		book: { title: 'Emma', author },
	} ) as unknown as ImportRow;

const send = (
	transport: Transport,
	rows: ImportRow[],
	more: Partial< SendOptions > = {}
) =>
	sendRows( transport, {
		importId: 'an-import',
		source: 'storygraph',
		status: 'draft',
		rows,
		...more,
	} );

// A site with one post, which every row matches unless it excludes it.
function siteWith( text: string, sent: SentRow[] = [] ): Transport {
	return async ( path, method, data ) =>
		( data as { rows: SentRow[] } ).rows.map( ( given ) => {
			const { line, content, exclude } = given;
			sent.push( given );
			return exclude?.includes( 1 )
				? { line, result: 'created', postId: 100 + line }
				: {
						line,
						result: 'existing',
						postId: 1,
						textDiffers: content !== text || undefined,
						message: text.includes( content )
							? null
							: 'It lacks the text.',
					};
		} );
}

describe( 'sendRows', () => {
	it.each( [
		[
			'the row with its text, in a later batch',
			'Last.',
			[ 'created', 'existing' ],
		],
		[
			'the first row, if none has its text',
			'Mine.',
			[ 'existing', 'created' ],
		],
		[
			'both rows, if it has both texts',
			'First. Last.',
			[ 'existing', 'existing' ],
		],
		[
			'the row whose text it has among more',
			'Last. More.',
			[ 'created', 'existing' ],
		],
	] )( 'gives a post to %s', async ( _, text, results ) => {
		const blanks = Array.from( { length: MAX_BATCH_ROWS }, ( __, at ) =>
			row( 3 + at, '' )
		);
		const onOutcomes = jest.fn();
		const outcomes = await send(
			siteWith( text ),
			[
				row( 2, 'First.' ),
				...blanks,
				row( 3 + MAX_BATCH_ROWS, 'Last.' ),
			],
			{ onOutcomes }
		);

		expect( [ outcomes[ 0 ].result, outcomes.at( -1 )?.result ] ).toEqual(
			results
		);
		expect( onOutcomes.mock.calls.flat( 2 ) ).toHaveLength(
			MAX_BATCH_ROWS + 2
		);
	} );

	it.each( [
		[ 'a fast server', 450, 0, 999, [ 200, 200, 50 ] ],
		[
			'a server that just runs out of time',
			450,
			0,
			190,
			[ 200, 200, 70 ],
		],
		[ 'a slow server', 130, 0, 40, [ 130, 50, 50, 10 ] ],
		[ 'long reviews', 5, 120_000, 999, [ 2, 2, 1 ] ],
		[
			'reviews that are too long to share a request',
			2,
			400_000,
			999,
			[ 1, 1 ],
		],
	] )(
		'sizes its requests for %s',
		async ( _, count, length, pace, sizes ) => {
			const rows = Array.from( { length: count }, ( __, at ) =>
				row( at, 'a'.repeat( length ), `Author ${ at }` )
			);
			const sent: number[] = [];
			const outcomes = await send( async ( path, method, data ) => {
				const batch = ( data as { rows: SentRow[] } ).rows;
				sent.push( batch.length );
				return batch.slice( 0, pace ).map( ( { line } ) => ( {
					line,
					result: 'created',
					postId: line + 1,
				} ) );
			}, rows );

			expect( sent ).toEqual( sizes );
			expect( outcomes.map( ( { line } ) => line ) ).toEqual( [
				...rows.keys(),
			] );
		}
	);

	it( 'counts an unticked review as a twin, and not another author’s book', async () => {
		const fileRows = [
			row( 2, 'A.' ),
			row( 3, 'B.' ),
			row( 4, 'B.', 'Kaoru Mori' ),
		];
		const sent: SentRow[] = [];
		await send( siteWith( 'B.', sent ), fileRows.slice( 1 ), { fileRows } );

		expect( sent.map( ( { hasTwin } ) => hasTwin ) ).toEqual( [
			true,
			false,
		] );
		expect( sent.map( ( { twinTexts } ) => twinTexts ) ).toEqual( [
			[ 'A.' ],
			undefined,
		] );
	} );

	it( 'sends a row only once more to a site that ignores what it excludes', async () => {
		const sent: SentRow[] = [];
		const site = siteWith( 'A.', sent );
		const deaf: Transport = ( path, method, data ) => {
			const { rows } = data as { rows: SentRow[] };
			return site( path, method, {
				rows: rows.map( ( each ) => ( { ...each, exclude: [] } ) ),
			} );
		};
		const outcomes = await send( deaf, [ row( 2, 'A.' ), row( 3, 'B.' ) ] );

		expect( sent.map( ( { line } ) => line ) ).toEqual( [ 2, 3, 3 ] );
		expect( outcomes ).toHaveLength( 2 );
	} );

	it( 'does not take an answer that is no list for a busy site', async () => {
		const transport = jest
			.fn< Transport >()
			.mockResolvedValueOnce( { blocked: true } );

		await expect( send( transport, [ row( 2, '' ) ] ) ).rejects.toThrow(
			'answer could not be read'
		);
	} );
} );
