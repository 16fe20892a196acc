import { createHigherOrderComponent } from '@wordpress/compose';

import { changeQuery, type LoopQuery } from './loop-query';

interface Props {
	name: string;
	context?: { query?: LoopQuery };
}

/*
 * A loop keeps its book filters when it is switched to the template's query. The front
 * end ignores them there, but Post Template would still send them to the REST API.
 */
export const withUnfilteredInheritedPreview = createHigherOrderComponent(
	( BlockEdit ) =>
		function UnfilteredInheritedPreview( props: Props ) {
			const { name, context } = props;
			if ( name !== 'core/post-template' || ! context?.query?.inherit ) {
				return <BlockEdit { ...props } />;
			}

			const query = changeQuery( context.query, {
				reviewsOnly: undefined,
				bookRating: undefined,
				bookRatingCompare: undefined,
			} );
			return <BlockEdit { ...props } context={ { ...context, query } } />;
		},
	'withUnfilteredInheritedPreview'
);
