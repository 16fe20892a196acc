import {
	BlockControls,
	store as blockEditorStore,
} from '@wordpress/block-editor';
import { ToolbarButton } from '@wordpress/components';
import { createHigherOrderComponent } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';

import type { BlockEditProps } from './block-edit-props';
import { isCard, OTHER_BOOKS } from './card-blocks';
import { goToFields } from './sidebar';

type Props = BlockEditProps & { clientId: string; isSelected: boolean };

// Leads from a card in the post's text, or any block in it, to the fields.
export const withCardToolbar = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithCardToolbar( props: Props ) {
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
	const isInOwnCard = useSelect(
		( select ) => {
			const { getBlockAttributes, getBlockParentsByBlockName } =
				select( blockEditorStore );
			return (
				select( editorStore ).getCurrentPostType() === 'post' &&
				! getBlockParentsByBlockName( clientId, OTHER_BOOKS ).length &&
				[
					clientId,
					...getBlockParentsByBlockName( clientId, 'core/group' ),
				].some( ( id ) => isCard( getBlockAttributes( id ) ) )
			);
		},
		[ clientId ]
	);

	return isInOwnCard ? (
		<BlockControls group="other">
			<ToolbarButton onClick={ goToFields }>
				{ __( 'Edit book details', 'flyleaf' ) }
			</ToolbarButton>
		</BlockControls>
	) : null;
}
