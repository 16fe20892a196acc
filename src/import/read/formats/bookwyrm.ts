import { __ } from '@wordpress/i18n';

import { escapeText } from '../../content/rich-text';
import { shelfKey } from '../cells/words';
import type { Format } from './format';
import { goodreadsUrl } from './goodreads';

export const BOOKWYRM: Format = {
	source: 'bookwyrm',
	name: 'BookWyrm',
	signatures: [ [ 'author_text' ], [ 'review_content', 'review_cw' ] ],
	// Its ID columns vary by version and by server, so a book is recognised by its ISBN or title.
	columns: [
		[ 'title', 'title' ],
		[ 'author', 'author_text' ],
		[ 'isbn', 'isbn_13' ],
		[ 'isbn', 'isbn_10' ],
		[ 'goodreads_url', 'goodreads_key', goodreadsUrl ],
		[ 'rating', 'rating' ],
		[ 'length', 'pages' ],
		[ 'finished', 'finish_date' ],
		[ 'finished', 'stopped_date' ],
		[ 'added', 'review_published' ],
		[ 'added', 'shelf_date' ],
		[
			'status',
			[ 'shelf', 'shelf_name', 'stopped_date', 'finish_date' ],
			shelf,
		],
		[ 'review', [ 'review_content', 'review_name' ], withHeading ],
		// BookWyrm hides a review behind its warning, which is often just "Spoilers".
		[ 'spoiler', 'review_cw', ( cell ) => String( cell !== '' ) ],
		[
			'content_warnings',
			'review_cw',
			( cell ) => ( /spoil/i.test( cell ) ? '' : cell ),
		],
	],
	help: {
		text: () => __( 'Settings, then Export Book List.', 'flyleaf' ),
	},
	isMarkdown: true,
	mayBePrivate: true,
};

// The name of a built-in shelf may be translated, and the identifier of any other has a number in it.
function shelf( id: string, name: string, stopped: string, finished: string ) {
	if ( id === 'reading' ) {
		return 'currently-reading';
	}
	if ( /^(read|to-read|stopped-reading)$/.test( shelfKey( id ) ) ) {
		return id;
	}
	return stopped && ! finished ? 'stopped-reading' : name || id;
}

// BookWyrm makes up a name for each review that it imports.
function withHeading( content: string, name: string ): string {
	return name && ! /^Review of ["“']/.test( name )
		? `<h2>${ escapeText( name ) }</h2>\n\n${ content }`
		: content;
}
