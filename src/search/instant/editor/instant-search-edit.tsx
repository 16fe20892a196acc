import { RichText, useBlockProps } from '@wordpress/block-editor';
import { __ } from '@wordpress/i18n';

import { InstantSearchSettings } from './instant-search-settings';
import type { SearchEditProps } from './search-edit-props';
import { useSearchStyles } from './use-search-styles';

// The markup of core's Search block without a button, as search-box.php renders it.
export function InstantSearchEdit( props: SearchEditProps ) {
	const { attributes, setAttributes, context } = props;
	const { label = '', showLabel, placeholder = '' } = attributes;
	const styles = useSearchStyles( attributes );
	const blockProps = useBlockProps( {
		className: 'wp-block-search__no-button flyleaf-instant-search',
	} );
	// A loop that inherits its query takes its text from the address alone.
	const startingText = context.query?.inherit ? '' : context.query?.search;

	return (
		<>
			<InstantSearchSettings { ...props } />
			<div { ...blockProps }>
				{ showLabel && (
					<RichText
						{ ...styles.label }
						identifier="label"
						aria-label={ __( 'Label text', 'flyleaf' ) }
						placeholder={ __( 'Add label…', 'flyleaf' ) }
						withoutInteractiveFormatting
						value={ label }
						onChange={ ( html ) =>
							setAttributes( { label: html } )
						}
					/>
				) }
				<div { ...styles.wrapper }>
					<input
						{ ...styles.input }
						type="search"
						aria-label={
							startingText
								? __( 'The loop’s keyword', 'flyleaf' )
								: __( 'Placeholder text', 'flyleaf' )
						}
						placeholder={ __( 'Optional placeholder…', 'flyleaf' ) }
						readOnly={ !! startingText }
						value={ startingText || placeholder }
						onChange={ ( { target } ) =>
							setAttributes( { placeholder: target.value } )
						}
					/>
				</div>
			</div>
		</>
	);
}
