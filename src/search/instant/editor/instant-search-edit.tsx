import { RichText, useBlockProps } from '@wordpress/block-editor';
import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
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
	const total = context[ 'flyleaf/loopPreview' ]?.total;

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
				<p className="flyleaf-search-status">
					{ total === undefined
						? '\u00a0'
						: statusMessage( total, startingText ) }
				</p>
			</div>
		</>
	);
}

// As status_message() in status.php words it before a visitor types.
function statusMessage( total: number, text?: string ) {
	const count = formatNumber( total );

	return text
		? sprintf(
				/* translators: 1: A number of posts. 2: The search text. */
				_n(
					'%1$s result for “%2$s”',
					'%1$s results for “%2$s”',
					total,
					'flyleaf'
				),
				count,
				text
			)
		: sprintf(
				/* translators: %s: A number of posts. */
				_n( '%s result', '%s results', total, 'flyleaf' ),
				count
			);
}
