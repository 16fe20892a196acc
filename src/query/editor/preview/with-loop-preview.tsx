import { createHigherOrderComponent } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import type { ComponentType } from 'react';

import type { LoopQuery } from '../loop-query';
import { loopAround, type Place, type Select } from './page-loops';
import { planPreview } from './plan';

interface Props {
	name: string;
	clientId: string;
	context: Place & { query?: LoopQuery };
}

// Tells a loop and its Post Template where they stand.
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
	// As JSON, an unchanged query is an equal value and causes no render.
	const json = useSelect(
		( select ) => {
			const loop = loopAround( select as Select, clientId );
			return (
				loop &&
				JSON.stringify(
					planPreview(
						select as Select,
						{ ...loop, query: context.query ?? loop.query },
						context
					)
				)
			);
		},
		[ clientId, context ]
	);
	const planned = useMemo(
		() =>
			json
				? { ...context, query: JSON.parse( json ) as LoopQuery }
				: context,
		[ context, json ]
	);

	return <BlockEdit { ...props } context={ planned } />;
}
