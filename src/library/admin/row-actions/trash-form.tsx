import type { RenderModalProps } from '@wordpress/dataviews/wp';
import { __, _n } from '@wordpress/i18n';

import type { Review } from '../../actions/review';
import { trashReviews } from '../../actions/trash';
import { DialogForm } from '../dialog-form';
import { Subject, totalFailure } from './shared';

export function TrashForm( {
	items: reviews,
	closeModal,
}: RenderModalProps< Review > ) {
	return (
		<DialogForm
			submitLabel={ __( 'Move to trash', 'flyleaf' ) }
			isDestructive
			onSubmit={ () => trashReviews( { reviews } ).then( totalFailure ) }
			onClose={ closeModal }
		>
			<Subject reviews={ reviews } />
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
