import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { ImportError, openSheet, readSheet } from '../../../src/import/read';
import { hasGuesses } from '../../../src/import/read/columns/sheet';
import { toSentRows } from '../../../src/import/send/batches';
import { DEFAULT_FIELDS } from '../../../tools/import/fields';
import { exportFile, goodreads, NOTE, read } from './read-files';

const FILES = {
	librarything: exportFile( 'librarything.tsv' ),
	hardcover: exportFile( 'hardcover.csv' ),
	bookwyrm: exportFile( 'bookwyrm.csv' ),
	openreads: exportFile( 'openreads.csv' ),
};

// Each row's title, reading status, and why it is not ticked.
const outline = ( file: string ) =>
	read( file ).rows.map( ( { book, skipReason } ) => [
		book.title,
		book.status ?? 'read',
		skipReason,
	] );

const UNREAD = 'Not read, rated or reviewed';

describe.each( Object.entries( FILES ) )(
	'a file from %s',
	( source, file ) => {
		it( 'is read without a question, a warning about a row, or a private note', () => {
			const result = read( file );

			expect( result.source ).toBe( source );
			expect( hasGuesses( openSheet( Buffer.from( file ) ) ) ).toBe(
				false
			);
			expect( result.rows.flatMap( ( row ) => row.warnings ) ).toEqual(
				[]
			);
			expect( JSON.stringify( result ) ).not.toContain( NOTE );
		} );

		it( 'gives no private note if a character is added or lost', () => {
			const start = file.indexOf( '\n' ) + 1;
			fc.assert(
				fc.property(
					fc.integer( { min: start, max: file.length } ),
					fc.constantFrom( '', '"', ',', '\t', '\n' ),
					( at, added ) => {
						const damaged =
							file.slice( 0, at ) +
							added +
							file.slice( added ? at : at + 1 );
						expect( sentOrRefusal( damaged ) ).not.toContain(
							NOTE
						);
					}
				),
				{ seed: 1868, numRuns: 200 }
			);
		} );
	}
);

function sentOrRefusal( file: string ): string {
	try {
		const { rows } = read( file, 'dmy' );
		return JSON.stringify( toSentRows( rows, rows ) );
	} catch ( error ) {
		if ( error instanceof ImportError ) {
			return error.message;
		}
		throw error;
	}
}

describe( 'LibraryThing', () => {
	const file = FILES.librarything;

	it( 'has names turned round, brackets removed and quotation marks kept', () => {
		const [ row ] = read( file ).rows;

		expect( row.book ).toEqual( {
			title: 'Thérèse Raquin',
			author: 'Émile Zola, Ann Lee',
			contributors: 'Bo Ek (Translator)',
			narrator: 'Cy Day',
			rating: 4.5,
			length: 240,
			isbn: '9780306406157',
			publisher: 'Quill, Ink and Sons',
			format: 'Paperback',
			year: 1868,
			finished: '2020-11-02',
		} );
		expect( row.sourceId ).toBe( '501' );
		expect( row.tags ).toEqual( [ 'france', 'crime', 'Favorites' ] );
		expect( row.content ).toMatch(
			/<p>"Grim" is the word\.<\/p>.*<p>I loved it\.<\/p>/s
		);
	} );

	it( 'gets the status from the collections', () => {
		expect( outline( file ) ).toEqual( [
			[ 'Thérèse Raquin', 'read', null ],
			[ '"Kelp', 'reading', null ],
			[ 'The Odyssey', 'to-read', UNREAD ],
		] );
	} );

	it( 'is asked about if it has stray bytes, and loses nothing as UTF-8', () => {
		const bytes = Buffer.from( file.replace( 'Paris', '@'.repeat( 20 ) ) );
		const damaged = bytes.map( ( byte ) => ( byte === 64 ? 0xe2 : byte ) );

		expect( openSheet( damaged ).encoding.isGuess ).toBe( true );
		expect(
			readSheet( openSheet( damaged, 'utf-8' ), {
				fields: DEFAULT_FIELDS,
			} )
		).toEqual( read( file ) );
	} );

	it( 'is recognised without its column of authors', () => {
		expect( outline( file.replace( 'Primary Author', 'Who' ) ) ).toEqual(
			outline( file )
		);
	} );

	it( 'may have a line break in a review', () => {
		expect( outline( file.replaceAll( '[return]', '\n' ) ) ).toEqual(
			outline( file )
		);
	} );

	it( 'is read the same after a spreadsheet has quoted its cells', () => {
		const quoted = file.replace(
			/[^\t\n]+/g,
			( cell ) => `"${ cell.replaceAll( '"', '""' ) }"`
		);
		expect( read( quoted ) ).toEqual( read( file ) );
	} );
} );

describe( 'Hardcover', () => {
	const file = FILES.hardcover;

	it( 'has its people, series and reads sorted out', () => {
		const [ kelp, foam ] = read( file ).rows;

		expect( kelp.book ).toEqual( {
			title: 'Kelp',
			author: 'Ada Quill',
			contributors: 'Bo Ek (Translator), Di Fox (Cover Artist)',
			narrator: 'Cy Day',
			rating: 4.5,
			isbn: '9780306406157',
			series: 'Tides',
			series_position: '2',
			publisher: 'Tide Press',
			format: 'Audiobook',
			duration: 428,
			finished: '2020-11-02',
			earlier_reads: '2019-04-29',
			content_warnings: 'Drowning, Grief',
		} );
		expect( kelp.content ).toMatch( /^<!-- wp:details.*keeper/s );
		expect( kelp.genres ).toEqual( [ [ 'Fantasy' ], [ 'Sea Stories' ] ] );
		expect( foam.genres ).toEqual( [ [ 'Fantasy' ], [ 'Love, Lost' ] ] );
	} );

	it( 'has four statuses', () => {
		expect( outline( file ) ).toEqual( [
			[ 'Kelp', 'read', null ],
			[ 'Foam', 'did-not-finish', null ],
			[ 'Brine', 'read', null ],
			[ 'Spray', 'reading', null ],
			[ 'Swell', 'to-read', UNREAD ],
		] );
	} );

	it.each( [
		[ 'Public', undefined ],
		[ 'Ｐｕｂｌｉｃ.', undefined ],
		[ 'Private', true ],
		[ 'Followers Only', true ],
	] )( 'tells the server whether "%s" is private', ( privacy, isPrivate ) => {
		const { rows } = read( file.replace( 'Public', privacy ) );
		expect( toSentRows( rows, rows )[ 0 ].isPrivate ).toBe( isPrivate );
	} );
} );

describe( 'BookWyrm', () => {
	const file = FILES.bookwyrm;

	it( 'has reviews in Markdown or HTML', () => {
		const [ kelp, foam ] = read( file ).rows;
		const html = ( content: string ) =>
			content.replace( /<!--.*?-->|\n| class=".*?"/g, '' );

		expect( html( kelp.content ) ).toBe(
			'<p><strong>Salt &amp; &lt;light&gt;</strong></p>' +
				'<p>A <em>fine</em> <a href="https://example.org/kelp">book</a>.</p>' +
				'<blockquote><p>The sea, the sea.</p></blockquote>' +
				'<ul><li>one</li><li>two</li></ul>'
		);
		expect( html( foam.content ) ).toBe(
			'<details><summary>Spoiler</summary><p>Not for <em>me</em>.</p></details>'
		);
		expect( foam.book.content_warnings ).toBe( 'Drowning' );
	} );

	it( 'lets no script through Markdown', () => {
		const [ { content } ] = read(
			'title,author_text,review_content\nKelp,,"1984. [Go](javascript:alert(1)) <script>alert(2)</script>"'
		).rows;
		expect( content ).toContain( '<p>1984. Go</p>' );
	} );

	it( 'has shelves in any language, and may hold private entries', () => {
		expect( outline( file ) ).toEqual( [
			[ 'Kelp', 'read', null ],
			[ 'Foam', 'did-not-finish', null ],
			[ 'Spray', 'reading', 'May be private, and visitors would see it' ],
			[ 'Swell', 'read', null ],
		] );
		expect( read( file ).warnings ).toEqual( [
			expect.stringContaining( 'which entries were private' ),
		] );
	} );
} );

describe( 'Openreads', () => {
	it( 'keeps its pages, year, readings and tags', () => {
		const [ row ] = read( FILES.openreads ).rows;

		expect( row.book ).toEqual( {
			title: 'Kelp: A Shore Story',
			author: 'Ada Quill',
			rating: 4.5,
			length: 212,
			format: 'paperback',
			year: 1999,
			finished: '2020-11-02',
			earlier_reads: '2019-04-29',
		} );
		expect( row.tags ).toEqual( [ 'sea, salt', 'owned' ] );
	} );

	it( 'leaves deleted books unticked', () => {
		expect( outline( FILES.openreads ) ).toEqual( [
			[ 'Kelp: A Shore Story', 'read', null ],
			[ 'Foam', 'did-not-finish', null ],
			[ 'Brine', 'read', 'Deleted in the app' ],
			[ 'Spray', 'reading', null ],
			[ 'Swell', 'to-read', UNREAD ],
		] );
	} );
} );

describe( 'the name that 1.0 gave a book', () => {
	const formerTitles = ( ...titles: string[] ) => {
		const { rows } = read(
			goodreads( ...titles.map( ( Title ) => ( { Title } ) ) )
		);
		return toSentRows( rows, rows ).map( ( row ) => row.formerName?.title );
	};

	it( 'is sent if it differs', () => {
		const renamed = [ 'Kelp (Tides Book 2)', 'Gull (Tides, #8) (Large)' ];
		expect( formerTitles( ...renamed, 'Foam (Tides, #3)' ) ).toEqual( [
			...renamed,
			undefined,
		] );
	} );

	it( 'is not sent if another row has that name today', () => {
		const { rows } = read( 'Title,Subtitle\nKelp,\nKelp,The Return' );

		expect( rows[ 1 ].formerName?.title ).toBe( 'Kelp' );
		expect( toSentRows( rows, rows )[ 1 ].formerName ).toBeUndefined();
	} );
} );
