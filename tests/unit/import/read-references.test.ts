import { describe, expect, it } from '@jest/globals';
import { read, toCsv, type Cells } from './read-files';

const bookBlock = ( postId: number, title: string ) =>
	`<!-- wp:flyleaf/book ${ JSON.stringify( { postId, book: { title, author: 'Ann Lee' } } ) } /-->`;

const exported = ( ...rows: Cells[] ) =>
	read(
		toCsv(
			rows.map( ( cells, at ) => ( {
				post_title: 'A list',
				book_author: 'Ann Lee',
				post_content: '',
				flyleaf_id: `r${ at }`,
				...cells,
			} ) )
		)
	);

describe( 'an export of 1.0 or 1.1', () => {
	it( 'gives a Book block the one row with its title and author', () => {
		const content = [ 'Salt &amp; Kelp', 'Saga', 'Gone' ]
			.map( ( title, at ) => bookBlock( 10 + at, title ) )
			.join( '' );
		const { rows } = exported(
			{ post_content: content },
			{ post_title: 'Saga' },
			{ post_title: 'Saga' },
			{ post_title: 'Salt &amp; Kelp' }
		);

		expect( rows[ 0 ].post?.references ).toMatchObject( [
			{ id: 10, sourceId: 'r3', book: { title: 'Salt & Kelp' } },
		] );
	} );
} );

describe( 'an export with references', () => {
	it( 'has no more than it says, and warns about a damaged cell', () => {
		const notes = [ { id: 'a', content: 'See "Foam".' } ];
		const { rows, ignoredColumns } = exported(
			{
				post_content: bookBlock( 10, 'Kelp' ),
				footnotes: JSON.stringify( notes ),
				references: '',
			},
			{ post_title: 'Kelp', footnotes: '[{"id":', references: '' }
		);

		expect( ignoredColumns ).toEqual( [] );
		expect( rows.map( ( { post } ) => post ) ).toMatchObject( [
			{ footnotes: notes, references: [] },
			{ footnotes: [] },
		] );
		expect( rows[ 1 ].warnings ).toEqual( [
			expect.stringContaining( '“footnotes” cell is damaged' ),
		] );
	} );
} );
