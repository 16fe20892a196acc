import { BaseControl, Button } from '@wordpress/components';
import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { useId, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import type { BookField, FieldValue } from '../model/field';
import { getAttachments } from './attachment';
import { chooseImage } from './choose-image';

const MEDIA = { kind: 'postType', name: 'attachment' };

interface Props {
	field: BookField;
	value: FieldValue;
	onChange: ( value: FieldValue ) => void;
}

export function ImageControl( { field, value, onChange }: Props ) {
	const id = useId();
	const chooseRef = useRef< HTMLButtonElement >( null );
	const { images, isRefused } = useSelect(
		( select ) => ( {
			images: getAttachments( select, Number( value ) ),
			isRefused: select( coreStore ).canUser( 'create', MEDIA ) === false,
		} ),
		[ value ]
	);
	const image = images?.[ 0 ];

	let help = field.help;
	if ( images && ! image ) {
		help = __(
			'This image is gone from the media library, or you may not see it.',
			'flyleaf'
		);
	} else if ( isRefused ) {
		help = __(
			'You need permission to upload files to choose an image.',
			'flyleaf'
		);
	}

	return (
		<div
			className="flyleaf-field is-type-image"
			role="group"
			aria-labelledby={ `${ id }-label` }
		>
			<BaseControl __nextHasNoMarginBottom id={ id } help={ help }>
				<BaseControl.VisualLabel id={ `${ id }-label` }>
					{ field.label }
				</BaseControl.VisualLabel>
				<div className="flyleaf-field__image">
					{ image && (
						<img
							src={
								image.media_details?.sizes?.medium
									?.source_url ?? image.source_url
							}
							alt={
								image.alt_text ||
								__( 'The chosen image', 'flyleaf' )
							}
						/>
					) }
					<Button
						__next40pxDefaultSize
						ref={ chooseRef }
						variant="secondary"
						disabled={ isRefused }
						accessibleWhenDisabled
						aria-haspopup="dialog"
						aria-describedby={ help ? `${ id }__help` : undefined }
						onClick={ () =>
							chooseImage( field.label, ( chosen ) =>
								onChange( chosen.id )
							)
						}
					>
						{ value
							? __( 'Replace', 'flyleaf' )
							: __( 'Choose an image', 'flyleaf' ) }
					</Button>
					{ !! value && (
						<Button
							__next40pxDefaultSize
							variant="tertiary"
							onClick={ () => {
								onChange( 0 );
								chooseRef.current?.focus();
							} }
						>
							{ __( 'Remove', 'flyleaf' ) }
						</Button>
					) }
				</div>
			</BaseControl>
		</div>
	);
}
