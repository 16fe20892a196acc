/**
 * Shows today in a Date block that has no post, as in the Tile part. WordPress 7.1 gives it a label, which is an "Invalid date".
 */
import { createHigherOrderComponent } from '@wordpress/compose';

import type { BlockEditProps } from './block-edit-props';

const TODAY = new Date().toISOString();

export const withSampleDate = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithSampleDate( props: BlockEditProps ) {
			const { name, attributes } = props;
			const isLabel =
				name === 'core/post-date' &&
				typeof attributes.datetime === 'string' &&
				! /\d/.test( attributes.datetime );

			return (
				<BlockEdit
					{ ...props }
					attributes={
						isLabel
							? { ...attributes, datetime: TODAY }
							: attributes
					}
				/>
			);
		},
	'withSampleDate'
);
