import { Notice, SelectControl } from '@wordpress/components';
import { __, _x, sprintf } from '@wordpress/i18n';

declare global {
	interface Window {
		/** The presets from `Flyleaf\register_query_preset()`. */
		flyleafQueryPresets?: { name: string; label: string }[];
	}
}

interface Props {
	value?: string;
	onChange: ( preset?: string ) => void;
}

export function isKnownPreset( preset?: string ) {
	return !! window.flyleafQueryPresets?.some(
		( { name } ) => name === preset
	);
}

export function PresetControl( { value = '', onChange }: Props ) {
	// An unknown preset stays selected, because its plugin may be reactivated.
	const isUnknown = !! value && ! isKnownPreset( value );
	const presets = [
		{ name: '', label: _x( 'None', 'query preset', 'flyleaf' ) },
		...( window.flyleafQueryPresets ?? [] ),
		...( isUnknown ? [ { name: value, label: value } ] : [] ),
	];

	return (
		<>
			<SelectControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ __( 'Preset', 'flyleaf' ) }
				help={ __( 'A ready-made choice of posts.', 'flyleaf' ) }
				value={ value }
				options={ presets.map( ( { name, label } ) => ( {
					value: name,
					label,
				} ) ) }
				onChange={ ( preset ) => onChange( preset || undefined ) }
			/>
			{ isUnknown && (
				<Notice status="warning" isDismissible={ false }>
					{ sprintf(
						/* translators: %s: The name of a query preset. */
						__(
							'The preset “%s” is not available, so it has no effect.',
							'flyleaf'
						),
						value
					) }
				</Notice>
			) }
		</>
	);
}
