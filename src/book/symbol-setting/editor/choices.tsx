import { Button } from '@wordpress/components';
import { store as coreStore } from '@wordpress/core-data';
import { useDispatch, useSelect } from '@wordpress/data';
import { useId } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { SYMBOL_RECORD, useRatingSymbol } from '../../editor/use-rating-symbol';
import { ratingSymbols, type RatingSymbol } from '../../model/rating-symbol';

export const TITLE = __( 'Rating symbol', 'flyleaf' );

export function symbolIcon( { path }: RatingSymbol ) {
	return (
		<svg viewBox="-2 -2 28 28" width={ 24 } height={ 24 } aria-hidden>
			<path d={ path } />
		</svg>
	);
}

// A choice is an edit like any other: the editor's Undo and Save handle it.
export function SymbolChoices() {
	const helpId = useId();
	const chosen = useRatingSymbol();
	const { editEntityRecord } = useDispatch( coreStore );
	const isLoaded = useSelect(
		( select ) =>
			!! select( coreStore ).getEntityRecord( ...SYMBOL_RECORD ),
		[]
	);

	return (
		<div
			className="flyleaf-symbol-choices"
			role="group"
			aria-label={ TITLE }
			aria-describedby={ helpId }
		>
			{ Object.values( ratingSymbols() ).map( ( symbol ) => (
				<Button
					key={ symbol.name }
					__next40pxDefaultSize
					isPressed={ symbol === chosen }
					accessibleWhenDisabled
					disabled={ ! isLoaded }
					onClick={ () =>
						editEntityRecord( ...SYMBOL_RECORD, {
							symbol: symbol.name,
						} )
					}
				>
					{ symbolIcon( symbol ) }
					{ symbol.label }
				</Button>
			) ) }
			<p id={ helpId }>
				{ __( 'Every rating on your site uses it.', 'flyleaf' ) }
			</p>
		</div>
	);
}
