import { RadioControl } from '@wordpress/components';
import type { RenderModalProps } from '@wordpress/dataviews/wp';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { findField } from '../../../book/editor/fields';
import { READ } from '../../../book/model/status';
import { setStatus, STATUS_KEY } from '../../actions/details';
import { statusOptions, type Review } from '../../review';
import { DialogForm } from '../dialog-form';
import { errorIfAllFailed, SelectionLabel, sharedValue } from './form-helpers';

export function StatusForm( {
	items: reviews,
	closeModal,
}: RenderModalProps< Review > ) {
	const [ status, onChange ] = useState(
		sharedValue( reviews, ( { meta } ) =>
			String( meta[ STATUS_KEY ] || READ )
		)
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
			<p className="description">
				{ __(
					'A book that you finish is dated today. One that you read again keeps its earlier read.',
					'flyleaf'
				) }
			</p>
		</DialogForm>
	);
}
