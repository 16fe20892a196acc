import { BlockControls } from '@wordpress/block-editor';
import { ToolbarButton } from '@wordpress/components';
import { createHigherOrderComponent } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';

import type { BlockEditProps } from './edited-post';
import { isInOwnCard } from './card-blocks';
import { goToFields } from './sidebar';

// Leads from a card in the post's text, or any block in it, to the fields.
export const withCardToolbar = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithCardToolbar( props: BlockEditProps ) {
			return (
				<>
					<BlockEdit { ...props } />
					{ props.isSelected && (
						<CardToolbar clientId={ props.clientId } />
					) }
				</>
			);
		},
	'withCardToolbar'
);

function CardToolbar( { clientId }: { clientId: string } ) {
	const isShown = useSelect(
		( select ) =>
			select( editorStore ).getCurrentPostType() === 'post' &&
			isInOwnCard( select, clientId ),
		[ clientId ]
	);

	return isShown ? (
		<BlockControls group="other">
			<ToolbarButton onClick={ goToFields }>
				{ __( 'Edit book details', 'flyleaf' ) }
			</ToolbarButton>
		</BlockControls>
	) : null;
}
