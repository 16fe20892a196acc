import { __ } from '@wordpress/i18n';

import { readYear } from '../cells/dates';
import { normalizePages } from '../cells/numbers';
import { uninvertName } from '../cells/people';
import { shelfKey } from '../cells/words';
import type { Format } from './format';

const OTHER_PEOPLE = [ 'Secondary Author', 'Secondary Author Roles' ];

/** The collections that every catalogue has, and the shelf that each stands for. The first that a book is in counts. */
const COLLECTIONS = new Map( [
	[ 'currently-reading', 'currently-reading' ],
	[ 'read-but-unowned', 'read' ],
	[ 'read', 'read' ],
	[ 'to-read', 'to-read' ],
	[ 'wishlist', 'to-read' ],
	[ 'your-library', '' ],
] );

export const LIBRARYTHING: Format = {
	source: 'librarything',
	name: 'LibraryThing',
	signatures: [
		[ 'Sort Character' ],
		[ 'Private Comment', 'Book Id' ],
		[ 'Primary Author', 'Book Id' ],
		[ 'Primary Author', 'Collections' ],
		[ 'Primary Author', 'Entry Date' ],
	],
	columns: [
		[ 'title', 'Title' ],
		[ 'id', 'Book Id' ],
		[ 'contributors', OTHER_PEOPLE, contributors ],
		[ 'author', [ 'Primary Author', ...OTHER_PEOPLE ], authors ],
		[ 'isbn', 'ISBN', unbracket ],
		[ 'isbn', 'ISBNs', ( cell ) => cell.split( /, +/ ) ],
		[ 'rating', 'Rating' ],
		[ 'length', 'Page Count', pageCount ],
		[ 'publisher', 'Publication', publisher ],
		[
			'format',
			'Media',
			( cell ) => cell.replace( /^(paper )?book$/i, '' ),
		],
		[ 'year', 'Date', ( cell ) => readYear( cell.replace( /^\?$/, '' ) ) ],
		[ 'finished', 'Date Read', unbracket ],
		[ 'added', 'Entry Date', unbracket ],
		[ 'status', 'Collections', status ],
		[ 'shelves', 'Tags' ],
		[ 'shelves', 'Collections', ownCollections ],
		[
			'review',
			'Review',
			( cell ) => cell.replace( /\[return\]/gi, '\n' ),
		],
	],
	notes: { column: 'Private Comment', nextCell: /\S by \S/ },
	help: {
		url: 'https://www.librarything.com/export.php',
		text: () => __( 'Export as tab-delimited text.', 'flyleaf' ),
	},
	isUnquoted: true,
};

function unbracket( cell: string ): string {
	return cell.replace( /[[\]]/g, '' );
}

// "Lee, Ann|Ek, Bo" and "Author|Translator".
function people( names: string, roles: string ) {
	return names.split( '|' ).map( ( name, at ) => ( {
		name: uninvertName( name ),
		role: roles.split( '|' )[ at ]?.trim() ?? '',
	} ) );
}

function isAuthor( { role }: { role: string } ): boolean {
	return /^((joint |co-?)?author)$/i.test( role );
}

function authors( primary: string, names: string, roles: string ): string {
	const coauthors = people( names, roles ).filter( isAuthor );
	return [
		uninvertName( primary ),
		...coauthors.map( ( { name } ) => name ),
	].join( ', ' );
}

function contributors( names: string, roles: string ): string[] {
	return people( names, roles )
		.filter( ( person ) => person.name && ! isAuthor( person ) )
		.map( ( { name, role } ) => ( role ? `${ name } (${ role })` : name ) );
}

// A book with a preface has several counts: "xii; 336".
function pageCount( cell: string ): string {
	const counts = cell
		.split( ';' )
		.map( ( count ) => Number( normalizePages( count.trim() ) ) )
		.filter( ( count ) => count > 0 );
	return counts.length ? String( Math.max( ...counts ) ) : cell;
}

// "Longman (1855), Paperback, 336 pages" or, from a library's catalogue, "London : Longman, c1855."
function publisher( cell: string ): string {
	const year = /\(\d{4}|, [[c©]*\d{4}/.exec( cell );
	const name = year ? cell.slice( 0, year.index ) : cell.split( ',' )[ 0 ];
	return name.slice( name.indexOf( ':' ) + 1 );
}

function status( cell: string ): string {
	const keys = cell.split( ',' ).map( shelfKey );
	const known = [ ...COLLECTIONS ].find( ( [ key ] ) =>
		keys.includes( key )
	);
	return known?.[ 1 ] ?? '';
}

function ownCollections( cell: string ): string[] {
	return cell
		.split( ',' )
		.filter( ( name ) => ! COLLECTIONS.has( shelfKey( name ) ) );
}
