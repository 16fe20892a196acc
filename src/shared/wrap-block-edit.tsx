import { addFilter } from '@wordpress/hooks';
import type { ComponentType } from 'react';

export type WithBlockEdit< Props > = Props & {
	BlockEdit: ComponentType< Props >;
};

// Puts a component around one block's edit component, which it is given as `BlockEdit`.
export function wrapBlockEdit< Props extends { name: string } >(
	name: string,
	Wrapper: ComponentType< WithBlockEdit< Props > >,
	priority?: number
) {
	const wrap = ( BlockEdit: ComponentType< Props > ) => ( props: Props ) =>
		props.name === name ? (
			<Wrapper { ...props } BlockEdit={ BlockEdit } />
		) : (
			<BlockEdit { ...props } />
		);

	addFilter( 'editor.BlockEdit', `flyleaf/${ name }`, wrap, priority );
}
