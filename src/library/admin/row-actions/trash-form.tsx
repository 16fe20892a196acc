import type { RenderModalProps } from '@wordpress/dataviews/wp';
import { __, _n } from '@wordpress/i18n';

import { trashReviews } from '../../actions/trash';
import type { Review } from '../../review';
import { DialogForm } from '../dialog-form';
import { errorIfAllFailed, SelectionLabel } from './form-helpers';

export function TrashForm( {
	items: reviews,
	closeModal,
}: RenderModalProps< Review > ) {
	return (
		<DialogForm
			submitLabel={ __( 'Move to trash', 'flyleaf' ) }
			isDestructive
			onSubmit={ () =>
				trashReviews( { reviews } ).then( errorIfAllFailed )
			}
			onClose={ closeModal }
		>
			<SelectionLabel reviews={ reviews } />
			<p>
				{ _n(
					'You can restore it until the trash is emptied.',
					'You can restore them until the trash is emptied.',
					reviews.length,
					'flyleaf'
				) }
			</p>
		</DialogForm>
	);
}
