import type { RenderModalProps } from '@wordpress/dataviews/wp';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { StarPicker } from '../../../book/editor/star-picker';
import { RATING_KEY, setRating } from '../../actions/details';
import type { Review } from '../../actions/review';
import { DialogForm } from '../dialog-form';
import { Subject, totalFailure } from './shared';

export function RatingForm( {
	items: reviews,
	closeModal,
}: RenderModalProps< Review > ) {
	const ratings = new Set(
		reviews.map( ( { meta } ) => Number( meta[ RATING_KEY ] ) || 0 )
	);
	const shared = ratings.size === 1 ? [ ...ratings ][ 0 ] : undefined;
	const [ rating, choose ] = useState( shared );

	return (
		<DialogForm
			submitLabel={ __( 'Save', 'flyleaf' ) }
			// Ratings that differ are not cleared by a stray Enter.
			canSubmit={ rating !== undefined }
			onSubmit={ () =>
				setRating( { reviews, rating: rating ?? 0 } ).then(
					totalFailure
				)
			}
			onClose={ closeModal }
		>
			<Subject reviews={ reviews } />
			<StarPicker
				label={ __( 'Rating', 'flyleaf' ) }
				help={
					shared === undefined
						? __(
								'These reviews have different ratings.',
								'flyleaf'
							)
						: undefined
				}
				value={ rating ?? 0 }
				onChange={ choose }
			/>
		</DialogForm>
	);
}
