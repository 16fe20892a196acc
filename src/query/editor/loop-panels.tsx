import { InspectorControls } from '@wordpress/block-editor';
import { createHigherOrderComponent } from '@wordpress/compose';

import { BooksPanel } from './books-panel';
import { changeQuery, isOwnQueryOfPosts, type LoopQuery } from './loop-query';

interface Props {
	name: string;
	isSelected: boolean;
	attributes: { query?: LoopQuery };
	setAttributes: ( changes: Props[ 'attributes' ] ) => void;
}

/** Adds the theme's panels to a Query Loop's inspector. */
export const withLoopPanels = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithLoopPanels( props: Props ) {
			return (
				<>
					<BlockEdit { ...props } />
					{ props.name === 'core/query' && props.isSelected && (
						<LoopPanels { ...props } />
					) }
				</>
			);
		},
	'withLoopPanels'
);

function LoopPanels( { attributes: { query = {} }, setAttributes }: Props ) {
	const onChange = ( changes: LoopQuery ) =>
		setAttributes( { query: changeQuery( query, changes ) } );

	return (
		<InspectorControls>
			{ isOwnQueryOfPosts( query ) && (
				<BooksPanel query={ query } onChange={ onChange } />
			) }
		</InspectorControls>
	);
}
