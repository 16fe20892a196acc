import { RadioControl } from '@wordpress/components';
import type { RenderModalProps } from '@wordpress/dataviews/wp';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { findField } from '../../../book/editor/fields';
import { READ } from '../../../book/model/status';
import { setStatus, STATUS_KEY } from '../../actions/details';
import { statusOptions, type Review } from '../../review';
import { DialogForm } from '../dialog-form';
import { errorIfAllFailed, SelectionLabel } from './form-helpers';

export function StatusForm( {
	items: reviews,
	closeModal,
}: RenderModalProps< Review > ) {
	const statuses = new Set(
		reviews.map( ( { meta } ) => String( meta[ STATUS_KEY ] || READ ) )
	);
	const [ status, onChange ] = useState(
		statuses.size === 1 ? [ ...statuses ][ 0 ] : undefined
	);

	return (
		<DialogForm
			submitLabel={ __( 'Save', 'flyleaf' ) }
			canSubmit={ status !== undefined }
			onSubmit={ () =>
				setStatus( { reviews, status: status ?? READ } ).then(
					errorIfAllFailed
				)
			}
			onClose={ closeModal }
		>
			<SelectionLabel reviews={ reviews } />
			<RadioControl
				// DataViews bundles its own controls, whose generated IDs clash with core's.
				id="flyleaf-library-status"
				label={ findField( 'status' )?.label }
				help={ findField( 'status' )?.help }
				options={ statusOptions() }
				selected={ status }
				onChange={ onChange }
			/>
		</DialogForm>
	);
}
