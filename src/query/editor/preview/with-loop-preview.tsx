import { createHigherOrderComponent } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import type { ComponentType } from 'react';

import type { LoopQuery } from '../loop-query';
import { getParentLoop, type LoopContext, type Select } from './page-loops';
import { buildPreviewQuery } from './preview-query';

interface Props {
	name: string;
	clientId: string;
	context: LoopContext & { query?: LoopQuery };
}

// Gives a loop and its Post Template the `postId` and `templateSlug` context.
export function addPreviewContext(
	settings: { usesContext?: string[] },
	name: string
) {
	if ( name !== 'core/query' && name !== 'core/post-template' ) {
		return settings;
	}

	const usesContext = [
		...new Set( [
			...( settings.usesContext ?? [] ),
			'postId',
			'templateSlug',
		] ),
	];
	return { ...settings, usesContext };
}

/** Gives a Post Template the query that the site will run. Only its context changes, so nothing is stored. */
export const withLoopPreview = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithLoopPreview( props: Props ) {
			return props.name === 'core/post-template' ? (
				<LoopPreview BlockEdit={ BlockEdit } { ...props } />
			) : (
				<BlockEdit { ...props } />
			);
		},
	'withLoopPreview'
);

function LoopPreview( {
	BlockEdit,
	...props
}: Props & { BlockEdit: ComponentType< Props > } ) {
	const { clientId, context } = props;
	// Serialised, so that an unchanged query does not cause a render.
	const json = useSelect(
		( select ) => {
			const loop = getParentLoop( select as Select, clientId );
			return (
				loop &&
				JSON.stringify(
					buildPreviewQuery(
						select as Select,
						{ ...loop, query: context.query ?? loop.query },
						context
					)
				)
			);
		},
		[ clientId, context ]
	);
	const previewContext = useMemo(
		() =>
			json
				? { ...context, query: JSON.parse( json ) as LoopQuery }
				: context,
		[ context, json ]
	);

	return <BlockEdit { ...props } context={ previewContext } />;
}
