import { BaseControl, Button } from '@wordpress/components';
import { useId, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { closeSmall, plus, reset } from '@wordpress/icons';
import type { CSSProperties, KeyboardEvent } from 'react';

import { formatNumber, ratingLabel } from '../model/format';
import { MAX_RATING, RATING_STEP } from '../model/parse';
import { useRatingSymbol } from './use-rating-symbol';

const STARS = Array.from( { length: MAX_RATING }, ( _, index ) => index + 1 );

interface Props {
	label: string;
	help?: string;
	/** 0 means unrated. */
	value: number;
	onChange: ( value: number ) => void;
}

/*
 * A hidden range input handles the keyboard and assistive technology. Clicking
 * a star sets a whole rating, and the buttons beside the stars step by quarters.
 */
export function StarPicker( { label, help, value, onChange }: Props ) {
	const id = useId();
	const [ hovered, setHovered ] = useState< number >();
	const shown = hovered ?? value;
	const unrated = __( 'Not rated', 'flyleaf' );
	const symbol = (
		<svg viewBox="0 0 24 24" width={ 24 } height={ 24 }>
			<path d={ useRatingSymbol().path } />
		</svg>
	);

	function rate( rating: number ) {
		setHovered( undefined );
		onChange( rating );
	}

	function onKeyDown( event: KeyboardEvent ) {
		if ( event.ctrlKey || event.metaKey || event.altKey ) {
			return;
		}
		if ( [ '0', 'Backspace', 'Delete' ].includes( event.key ) ) {
			rate( 0 );
		} else if ( STARS.includes( Number( event.key ) ) ) {
			rate( Number( event.key ) );
		}
	}

	return (
		<BaseControl
			__nextHasNoMarginBottom
			id={ id }
			className="flyleaf-star-picker"
			label={ label }
			help={ help }
		>
			<span className="flyleaf-star-picker__value" aria-hidden>
				{ shown ? formatNumber( shown ) : unrated }
			</span>
			<div className="flyleaf-star-picker__row">
				<input
					id={ id }
					className="flyleaf-star-picker__slider"
					type="range"
					min={ 0 }
					max={ MAX_RATING }
					step={ RATING_STEP }
					value={ value }
					aria-valuetext={ value ? ratingLabel( value ) : unrated }
					aria-describedby={ help ? `${ id }__help` : undefined }
					onChange={ ( event ) => rate( event.target.valueAsNumber ) }
					onKeyDown={ onKeyDown }
				/>
				<label
					htmlFor={ id }
					className="flyleaf-star-picker__stars"
					aria-hidden
					onMouseLeave={ () => setHovered( undefined ) }
				>
					{ STARS.map( ( star ) => (
						<span
							key={ star }
							className="flyleaf-star-picker__star"
							style={ fillStyle( shown - star + 1 ) }
							aria-hidden
							onMouseEnter={ () => setHovered( star ) }
							onClick={ () => rate( star ) }
						>
							{ symbol }
							{ symbol }
						</span>
					) ) }
				</label>
				<Button
					size="small"
					icon={ reset }
					label={ __( 'A quarter less', 'flyleaf' ) }
					accessibleWhenDisabled
					disabled={ value <= 0 }
					onClick={ () => rate( value - RATING_STEP ) }
				/>
				<Button
					size="small"
					icon={ plus }
					label={ __( 'A quarter more', 'flyleaf' ) }
					accessibleWhenDisabled
					disabled={ value >= MAX_RATING }
					onClick={ () => rate( value + RATING_STEP ) }
				/>
				<Button
					size="small"
					icon={ closeSmall }
					label={ __( 'Clear the rating', 'flyleaf' ) }
					accessibleWhenDisabled
					disabled={ value <= 0 }
					onClick={ () => rate( 0 ) }
				/>
			</div>
		</BaseControl>
	);
}

function fillStyle( fill: number ) {
	return { '--fill': Math.min( 1, Math.max( 0, fill ) ) } as CSSProperties;
}
