import { createHigherOrderComponent } from '@wordpress/compose';

import { isNumericType } from '../model/field';
import type { BlockEditProps } from './edited-post';
import { bookFields } from './fields';

const NUMERIC_KEYS = bookFields
	.filter( ( field ) => isNumericType( field.type ) )
	.map( ( field ) => field.metaKey );

/*
 * The `core/post-meta` source hands numbers to attributes that must be text, which
 * crashes the block. This converts them to text, and saves emptied text as 0.
 */
export const withNumericMetaAsText = createHigherOrderComponent(
	( BlockEdit ) =>
		function NumericMetaAsText( props: BlockEditProps ) {
			const names = numericAttributes( props );
			if ( names.length === 0 ) {
				return <BlockEdit { ...props } />;
			}

			const attributes = { ...props.attributes };
			for ( const name of names ) {
				attributes[ name ] = String( attributes[ name ] || '' );
			}

			function setAttributes( changes: Record< string, unknown > ) {
				const converted = { ...changes };
				for ( const name of names.filter(
					( key ) => key in changes
				) ) {
					converted[ name ] = String( changes[ name ] ?? '' ) || 0;
				}
				props.setAttributes( converted );
			}

			return (
				<BlockEdit
					{ ...props }
					attributes={ attributes }
					setAttributes={ setAttributes }
				/>
			);
		},
	'withNumericMetaAsText'
);

function numericAttributes( { attributes }: BlockEditProps ): string[] {
	return Object.entries( attributes.metadata?.bindings ?? {} )
		.filter(
			( [ , binding ] ) =>
				binding?.source === 'core/post-meta' &&
				NUMERIC_KEYS.includes( binding.args?.key ?? '' )
		)
		.map( ( [ name ] ) => name );
}
