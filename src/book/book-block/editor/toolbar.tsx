import { BlockControls } from '@wordpress/block-editor';
import { ToolbarButton, ToolbarDropdownMenu } from '@wordpress/components';
import { __, _x } from '@wordpress/i18n';

import { designs, type Design } from './card';

interface Props {
	onDesign: ( design: Design ) => void;
	onReplace: () => void;
	/** Absent for a review, whose details are edited in its own post. */
	onEdit?: () => void;
}

export function BookToolbar( { onDesign, onReplace, onEdit }: Props ) {
	const label = _x( 'Design', 'of a book card', 'flyleaf' );

	return (
		<BlockControls group="other">
			<ToolbarDropdownMenu
				icon={ null }
				text={ label }
				label={ label }
				controls={ designs.map( ( design ) => ( {
					title: design.title,
					onClick: () => onDesign( design ),
				} ) ) }
			/>
			{ onEdit && (
				<ToolbarButton onClick={ onEdit }>
					{ __( 'Edit details', 'flyleaf' ) }
				</ToolbarButton>
			) }
			<ToolbarButton onClick={ onReplace }>
				{ __( 'Change book', 'flyleaf' ) }
			</ToolbarButton>
		</BlockControls>
	);
}
