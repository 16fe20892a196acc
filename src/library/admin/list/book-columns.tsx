/**
 * A column, with its filter, for each book field.
 */
import type { Field } from '@wordpress/dataviews/wp';
import { __, sprintf } from '@wordpress/i18n';
import type { CSSProperties } from 'react';

import { bookFields } from '../../../book/editor/fields';
import { readBook } from '../../../book/model/book';
import { fieldValue, type BookField } from '../../../book/model/field';
import { fieldText, formatNumber } from '../../../book/model/format';
import { savedSymbol } from '../../../book/model/rating-symbol';
import { READ } from '../../../book/model/status';
import { statusOptions, type Review } from '../../review';
import { editUrl } from '../../settings';

const RANGE = [ 'greaterThanOrEqual', 'lessThanOrEqual', 'between' ] as const;

export function bookColumn( field: BookField ): Field< Review > {
	return {
		id: field.name,
		label: field.label,
		getValue: ( { item } ) => fieldValue( field, item.meta ),
		render: ( { item } ) => <Cell field={ field } review={ item } />,
		...filterConfig( field ),
	};
}

function filterConfig( field: BookField ): Partial< Field< Review > > {
	const { type, label } = field;
	switch ( type ) {
		case 'rating':
			return {
				elements: ratingOptions(),
				filterBy: { operators: [ 'is', 'greaterThanOrEqual' ] },
			};
		case 'status':
			return {
				elements: statusOptions(),
				filterBy: { operators: [ 'isAny' ] },
			};
		case 'duration':
			return {
				type: 'integer',
				header: label,
				/* translators: %s: A field's name, such as "Duration". */
				label: sprintf( __( '%s in minutes', 'flyleaf' ), label ),
				filterBy: { operators: [ ...RANGE ] },
			};
		case 'integer':
		case 'pages':
		case 'year':
			return {
				type: 'integer',
				// A year has no thousands separator.
				format: type === 'year' ? { separatorThousand: '' } : undefined,
				filterBy: { operators: [ ...RANGE, 'is' ] },
			};
		case 'date':
			return {
				type: 'date',
				filterBy: { operators: [ 'afterInc', 'beforeInc', 'between' ] },
			};
		case 'image':
		case 'url':
			return { filterBy: false, enableSorting: false };
		default:
			return { type: 'text', filterBy: { operators: [ 'contains' ] } };
	}
}

function ratingOptions() {
	return [
		...[ 5, 4, 3, 2, 1 ].map( ( stars ) => ( {
			value: stars,
			label: savedSymbol().words[ stars ],
		} ) ),
		{ value: 'none', label: __( 'Unrated', 'flyleaf' ) },
	];
}

function Cell( { field, review }: { field: BookField; review: Review } ) {
	// The format says whether a length is in pages. A series' number has its own column.
	const book = readBook(
		[ field, ...bookFields.filter( ( { name } ) => name === 'format' ) ],
		review.meta
	);
	if ( field.type === 'status' ) {
		book[ field.name ] ??= READ;
	}
	const value = book[ field.name ];
	// Drops the template, such as "Translated by %s": the column header says it already.
	const text = fieldText( { ...field, template: '' }, book );

	if ( value === undefined || text === null ) {
		return null;
	}

	switch ( field.type ) {
		case 'rating':
			return (
				<span
					className="flyleaf-stars"
					role="img"
					aria-label={ text }
					title={ text }
					style={ { '--flyleaf-rating': value } as CSSProperties }
				/>
			);
		case 'pages':
			return formatNumber( Number( value ) );
		case 'image':
			return (
				<a href={ editUrl( value ) }>
					{ __( 'Open image', 'flyleaf' ) }
				</a>
			);
		case 'url':
			return (
				<a href={ text } target="_blank" rel="noreferrer">
					{ /^https?:\/\/([^/?#]+)/i.exec( text )?.[ 1 ] ?? text }
				</a>
			);
		default:
			return (
				<span className="flyleaf-library__text" title={ text }>
					{ text }
				</span>
			);
	}
}
