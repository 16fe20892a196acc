import type { RenderModalProps } from '@wordpress/dataviews/wp';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { StarPicker } from '../../../book/editor/star-picker';
import { RATING_KEY, setRating } from '../../actions/details';
import type { Review } from '../../review';
import { DialogForm } from '../dialog-form';
import { errorIfAllFailed, SelectionLabel, sharedValue } from './form-helpers';

export function RatingForm( {
	items: reviews,
	closeModal,
}: RenderModalProps< Review > ) {
	const common = sharedValue(
		reviews,
		( { meta } ) => Number( meta[ RATING_KEY ] ) || 0
	);
	const [ rating, onChange ] = useState( common );
	const help = __( 'These reviews have different ratings.', 'flyleaf' );

	return (
		<DialogForm
			submitLabel={ __( 'Save', 'flyleaf' ) }
			// Stops a stray Enter from clearing mixed ratings.
			canSubmit={ rating !== undefined }
			onSubmit={ () =>
				setRating( { reviews, rating: rating ?? 0 } ).then(
					errorIfAllFailed
				)
			}
			onClose={ closeModal }
		>
			<SelectionLabel reviews={ reviews } />
			<StarPicker
				label={ __( 'Rating', 'flyleaf' ) }
				help={ common === undefined ? help : undefined }
				value={ rating ?? 0 }
				onChange={ onChange }
			/>
		</DialogForm>
	);
}
