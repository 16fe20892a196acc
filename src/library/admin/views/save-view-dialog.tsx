import { Modal, TextControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { saveView } from '../../actions/views';
import type { Criteria, NamedView } from '../../settings';
import { DialogForm } from '../dialog-form';

interface Props {
	criteria: Criteria;
	initialLabel: string;
	onSave: ( view: NamedView ) => void;
	onClose: () => void;
}

export function SaveViewDialog( props: Props ) {
	const { criteria, initialLabel, onSave, onClose } = props;
	const [ label, setLabel ] = useState( initialLabel );

	async function save() {
		const outcome = await saveView( { label: label.trim(), criteria } );
		if ( ! outcome.ok ) {
			return outcome.message;
		}
		onSave( outcome.result );
		return undefined;
	}

	return (
		<Modal
			title={ __( 'Save view', 'flyleaf' ) }
			size="small"
			focusOnMount="firstContentElement"
			onRequestClose={ onClose }
		>
			<DialogForm
				canSubmit={ label.trim() !== '' }
				onSubmit={ save }
				onClose={ onClose }
			>
				<TextControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					label={ __( 'Name', 'flyleaf' ) }
					help={ __(
						'Keeps this search, these filters and this order. It replaces a saved view of the same name.',
						'flyleaf'
					) }
					maxLength={ 40 }
					value={ label }
					onChange={ setLabel }
				/>
			</DialogForm>
		</Modal>
	);
}
