/**
 * The forms that ask one question.
 */
import { RadioControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n } from '@wordpress/i18n';

import { findField } from '../../../book/editor/fields';
import { StarPicker } from '../../../book/editor/star-picker';
import { READ } from '../../../book/model/status';
import {
	RATING_KEY,
	setRating,
	setStatus,
	STATUS_KEY,
	trashReviews,
} from '../../actions/reviews';
import { statusOptions } from '../../review';
import { ReviewsForm, sharedValue, type FormProps } from './reviews-form';

export function RatingForm( props: FormProps ) {
	const reviews = props.items;
	const common = sharedValue(
		reviews,
		( { meta } ) => Number( meta[ RATING_KEY ] ) || 0
	);
	const [ rating, onChange ] = useState( common );
	const help = __( 'These reviews have different ratings.', 'flyleaf' );

	return (
		<ReviewsForm
			{ ...props }
			// Stops a stray Enter from clearing mixed ratings.
			canSubmit={ rating !== undefined }
			onSubmit={ () => setRating( { reviews, rating: rating ?? 0 } ) }
		>
			<StarPicker
				label={ __( 'Rating', 'flyleaf' ) }
				help={ common === undefined ? help : undefined }
				value={ rating ?? 0 }
				onChange={ onChange }
			/>
		</ReviewsForm>
	);
}

export function StatusForm( props: FormProps ) {
	const reviews = props.items;
	const [ status, onChange ] = useState(
		sharedValue( reviews, ( { meta } ) =>
			String( meta[ STATUS_KEY ] || READ )
		)
	);

	return (
		<ReviewsForm
			{ ...props }
			canSubmit={ status !== undefined }
			onSubmit={ () => setStatus( { reviews, status: status ?? READ } ) }
		>
			<RadioControl
				// DataViews bundles its own controls, whose generated IDs clash with core's.
				id="flyleaf-library-status"
				label={ findField( 'status' )?.label }
				help={ findField( 'status' )?.help }
				options={ statusOptions() }
				selected={ status }
				onChange={ onChange }
			/>
			<p className="description">
				{ __(
					'A book that you finish is dated today. One that you read again keeps its earlier read.',
					'flyleaf'
				) }
			</p>
		</ReviewsForm>
	);
}

export function TrashForm( props: FormProps ) {
	const reviews = props.items;
	return (
		<ReviewsForm
			{ ...props }
			submitLabel={ __( 'Move to trash', 'flyleaf' ) }
			isDestructive
			onSubmit={ () => trashReviews( { reviews } ) }
		>
			<p>
				{ _n(
					'You can restore it until the trash is emptied.',
					'You can restore them until the trash is emptied.',
					reviews.length,
					'flyleaf'
				) }
			</p>
		</ReviewsForm>
	);
}
