import {
	PanelBody,
	RadioControl,
	SelectControl,
	ToggleControl,
} from '@wordpress/components';
import { __, _x } from '@wordpress/i18n';

import { useRatingSymbol } from '../../book/editor/use-rating-symbol';
import type { RatingSymbol } from '../../book/model/rating-symbol';
import { statusLabels } from '../../book/model/status';
import { toOptions } from '../../shared/options';
import { FinishedControl } from './finished-control';
import {
	parsePeriod,
	parseRating,
	parseStatus,
	type LoopQuery,
} from './attributes';

interface Props {
	query: LoopQuery;
	onChange: ( changes: LoopQuery ) => void;
}

export function BooksPanel( { query, onChange }: Props ) {
	const rating = parseRating( query );
	const symbol = useRatingSymbol();

	return (
		<PanelBody title={ __( 'Books', 'flyleaf' ) }>
			<ToggleControl
				__nextHasNoMarginBottom
				label={ __( 'Only reviews', 'flyleaf' ) }
				help={ __(
					'Leave out posts that have no book details.',
					'flyleaf'
				) }
				checked={ !! query.reviewsOnly }
				onChange={ ( isOn ) =>
					onChange( { reviewsOnly: isOn || undefined } )
				}
			/>
			<SelectControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ __( 'Rating', 'flyleaf' ) }
				value={ String( rating ?? '' ) }
				options={ ratingOptions( symbol, rating ) }
				onChange={ ( value ) =>
					onChange(
						value
							? { bookRating: Number( value ) }
							: {
									bookRating: undefined,
									bookRatingCompare: undefined,
								}
					)
				}
			/>
			{ rating && (
				<CompareControl query={ query } onChange={ onChange } />
			) }
			<SelectControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ __( 'Reading status', 'flyleaf' ) }
				value={ parseStatus( query ) ?? '' }
				options={ toOptions( {
					'': __( 'Any status', 'flyleaf' ),
					...statusLabels(),
				} ) }
				onChange={ ( status ) =>
					onChange( { bookStatus: status || undefined } )
				}
			/>
			<FinishedControl
				period={ parsePeriod( query.bookFinished ) }
				onChange={ ( bookFinished ) => onChange( { bookFinished } ) }
			/>
		</PanelBody>
	);
}

function CompareControl( { query, onChange }: Props ) {
	const isAtLeast = query.bookRatingCompare === 'at-least';

	return (
		<RadioControl
			label={ _x( 'Match', 'how a rating is compared', 'flyleaf' ) }
			help={
				isAtLeast
					? __( 'Higher ratings are shown too.', 'flyleaf' )
					: __( 'Ratings round down: 4 also matches 4.5.', 'flyleaf' )
			}
			selected={ isAtLeast ? 'at-least' : 'exactly' }
			options={ toOptions( {
				exactly: __( 'Exactly', 'flyleaf' ),
				'at-least': __( 'At least', 'flyleaf' ),
			} ) }
			onChange={ ( value ) =>
				onChange( {
					bookRatingCompare: value === 'at-least' ? value : 'exactly',
				} )
			}
		/>
	);
}

// Includes the current rating, so that a 4.5 set in the markup does not show as "Any rating".
function ratingOptions( { words }: RatingSymbol, current = 5 ) {
	const ratings = [ ...new Set( [ 5, 4, 3, 2, 1, current ] ) ];

	return [
		{ value: '', label: __( 'Any rating', 'flyleaf' ) },
		...ratings
			.sort( ( a, b ) => b - a )
			.map( ( rating ) => ( {
				value: String( rating ),
				label: words[ rating ] ?? String( rating ),
			} ) ),
	];
}
