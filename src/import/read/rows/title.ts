import { __ } from '@wordpress/i18n';

import type { BookName } from '../../types';
import { normalizeText } from '../cells/lists';
import { readPeople } from '../cells/people';
import { normalizePosition, readSeries, splitSeries } from '../cells/series';
import { placeholderTitle } from '../cells/validate';
import type { Warn } from '../errors';
import type { Entry } from './entry';

// A book's title and series. A column of series comes before one in the title's brackets.
export function readTitle( { first, line }: Entry, warn: Warn ) {
	const written = normalizeText( first( 'title' ) );
	if ( ! written ) {
		warn( __( 'The book has no title.', 'flyleaf' ) );
	}
	const inTitle = splitSeries( written || placeholderTitle( line ) );
	const inColumn = readSeries( normalizeText( first( 'series' ) ) );
	const subtitle = normalizeText( first( 'subtitle' ) );
	const series = inColumn.series || inTitle.series;
	const position =
		first( 'series_position' ) ||
		inColumn.position ||
		( series === inTitle.series ? inTitle.position : '' );

	return {
		title:
			subtitle && ! inTitle.title.endsWith( subtitle )
				? `${ inTitle.title }: ${ subtitle }`
				: inTitle.title,
		series,
		// Calibre numbers every book, even one that is in no series.
		position: series && position && normalizePosition( position ),
	};
}

// The name that Flyleaf 1.0 stored: the cells as written, but for a series with a "#" in the last brackets.
export function formerName( { first, writtenAuthors }: Entry ): BookName {
	const written = normalizeText( first( 'title' ) );
	const { title, position = '' } = /#[^()]*\)$/.test( written )
		? splitSeries( written )
		: { title: written };

	return { title, author: readPeople( writtenAuthors, '' ).author, position };
}
